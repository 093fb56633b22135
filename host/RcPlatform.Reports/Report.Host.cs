namespace RcPlatform;

// What the host and the load tables add to a report, and take from it.
public sealed partial class Report
{
    internal const string Incomplete = "This report is incomplete and gives no verdict: the script did not run to its end.";

    /// <summary>Told the text of each call of <see cref="Warn"/>.</summary>
    internal Action<string>? Warned { get; init; }

    /// <summary>The verdict with its counts, as the console's last line; empty if nothing was judged.</summary>
    internal string Conclusion
    {
        get
        {
            var entries = Entries;
            var checks = new CheckCount(entries);
            var (failures, passes) = (new List<string>(), new List<string>());
            foreach (var entry in entries)
            {
                if (entry is WarningEntry { Fails: true } failure)
                {
                    failures.Add(failure.In(Units));
                }
                else if (entry is BatchEntry { Batch: { Passed: true } batch })
                {
                    passes.Add(batch.ToString());
                }
            }

            if (checks.All > 0)
            {
                (checks.Passed == checks.All ? passes : failures).Add($"{checks}.");
            }

            return !Passed ? $"FAIL: {string.Join(' ', failures)}" : passes.Count > 0 ? $"PASS: {string.Join(' ', passes)}" : "";
        }
    }

    /// <summary>Marks the report of a script that threw or was stopped: whatever it holds, it is no pass.</summary>
    internal void Abandon() => Append(new AbandonedEntry());

    /// <summary>Adds a warning or an error about the script itself. The host prints it, so this does not.</summary>
    internal void Add(ScriptDiagnostic diagnostic) => Append(new DiagnosticEntry(diagnostic));

    /// <summary>Adds the outcome for a table's members, which fails the report unless all of them pass.</summary>
    internal void Add(MemberBatch batch) => Append(
        new BatchEntry(batch), batch.Passed ? new TextEntry($"{batch.Outcome}.") : new FailedBatchEntry($"{batch}"));

    /// <summary>Adds the working for a member that a <see cref="MemberBatch"/> has already counted.</summary>
    internal void AddDetail(string title, CheckResult result) => Append(new CheckEntry(title, result, IsDetail: true));

    /// <summary>A message about a result, with its quantities in the report's units.</summary>
    internal string InUnits(string text) => Units.Convert(text);
}
