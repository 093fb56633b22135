namespace RcPlatform;

/// <summary>One thing that was added to a report.</summary>
internal abstract record Entry;

internal sealed record HeadingEntry(string Text) : Entry;

internal sealed record TextEntry(string Text) : Entry;

internal record WarningEntry(string Text, bool Fails = false) : Entry
{
    public bool IsScriptError => this is DiagnosticEntry { Diagnostic.IsError: true };

    /// <summary>The text with its quantities turned. A title, or a line of the script, stays as it was typed.</summary>
    public string In(UnitSystem units) => this is FailedBatchEntry or DiagnosticEntry ? Text : units.Convert(Text);
}

internal sealed record FailedBatchEntry(string Outcome) : WarningEntry(Outcome, Fails: true);

internal sealed record TableWarningEntry(string Title, string Warning) : WarningEntry($"{Title}: {Warning}");

internal sealed record DiagnosticEntry(ScriptDiagnostic Diagnostic) : WarningEntry(Diagnostic.ToString());

internal sealed record AbandonedEntry() : WarningEntry(Report.Incomplete);

internal sealed record BatchEntry(MemberBatch Batch) : Entry;

internal sealed record ValueEntry(string Name, double BaseValue, Unit Unit) : Entry;

internal sealed record TableEntry(Table Table) : Entry;

internal sealed record FigureEntry(Figure Figure) : Entry;

internal sealed record CheckEntry(string Title, CheckResult Result, bool IsDetail = false) : Entry;
