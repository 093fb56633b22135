using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using static RcPlatform.JsonValues;

namespace RcPlatform;

/// <summary>The format of docs/json.md. Other programs store it: add members freely, but change none within a version.</summary>
internal static class JsonReport
{
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string Write(Report report)
    {
        var entries = report.Entries;
        CheckEntry[] checks = [.. entries.OfType<CheckEntry>()];
        var sections = checks.Select(check => CheckedSection.Of(check.Result)).Distinct().ToList();
        var document = new JsonObject
        {
            ["formatVersion"] = FormatVersion,
            ["product"] = new JsonObject { ["name"] = "RcPlatform", ["version"] = Provenance.ProductVersion },
            ["title"] = report.Title,
            ["script"] = report.Provenance is { } source ? Script(source) : null,
            ["plugins"] = List(
                report.Provenance?.Plugins ?? [],
                plugin => new JsonObject { ["name"] = plugin.Name, ["version"] = plugin.Version }),
            ["conventions"] = new JsonObject { ["positive"] = "compression", ["momentsAbout"] = "grossCentroid" },
            ["passed"] = report.Passed,
            ["complete"] = !entries.OfType<AbandonedEntry>().Any(),
            ["failures"] = List(report.Failures),
            ["warnings"] = List(from entry in entries.OfType<WarningEntry>() where !entry.Fails select entry.Text),
            ["diagnostics"] = List(entries.OfType<DiagnosticEntry>(), entry => Diagnostic(entry.Diagnostic)),
            ["batches"] = List(entries.OfType<BatchEntry>(), entry => JsonBatch.Of(entry.Batch)),
            ["checks"] = List(
                checks, check => Check(check.Title, check.Result, sections.IndexOf(CheckedSection.Of(check.Result)))),
            ["values"] = List(entries.OfType<ValueEntry>(), Value),
            ["tables"] = List(entries.OfType<TableEntry>(), entry => Table(entry.Table)),
            ["sections"] = List(sections, taken => JsonSection.Of(taken.Section, taken.DeductsBars)),
        };
        return document.ToJsonString(Layout) + "\n";
    }

    private static JsonObject Script(Provenance source) => new()
    {
        ["name"] = source.Script,
        ["sha256"] = source.Sha256,
        ["arguments"] = List(source.Arguments),
        ["loads"] = List(source.LoadedFiles, file => new JsonObject { ["name"] = file.Name, ["sha256"] = file.Sha256 }),
    };

    private static JsonObject Diagnostic(ScriptDiagnostic diagnostic) => new()
    {
        ["severity"] = diagnostic.IsError ? "error" : "warning",
        ["id"] = diagnostic.Id,
        ["file"] = diagnostic.File,
        ["line"] = diagnostic.Line,
        ["message"] = diagnostic.Message,
    };

    private static JsonObject Check(string title, CheckResult result, int section) => new()
    {
        ["title"] = title,
        ["method"] = result.Check.Name,
        ["verdict"] = Name(result.Verdict),
        ["utilisation"] = Number(result.Utilisation),
        ["governs"] = result.Governs,
        ["warnings"] = List(result.Warnings),
        ["section"] = section,
        ["forces"] = Forces(result.Forces),
        ["options"] = Named(Settings.Of(result.Check)),
        ["steps"] = List(result.Steps, Step),
        ["tables"] = List(Attempt.Each(result.Tables, Table, cause => new() { ["error"] = cause }), table => table),
    };

    private static JsonObject Forces(Forces forces) =>
        Named([("N", forces.N), ("Mx", forces.Mx), ("My", forces.My), ("Vx", forces.Vx), ("Vy", forces.Vy), ("T", forces.T)]);

    private static JsonObject Step(Step step)
    {
        var json = new JsonObject { ["kind"] = Name(step.Kind), ["description"] = step.Description, ["clause"] = step.Clause };
        if (step.Kind is not (StepKind.Heading or StepKind.Note))
        {
            json["symbol"] = step.Symbol;
            json["formula"] = step.Formula?.ToString();
            json["value"] = Number(step.Value);
            json["unit"] = step.Unit.Symbol;
        }

        return json;
    }

    private static JsonObject Value(ValueEntry entry)
    {
        var json = Quantity(entry.BaseValue, entry.Unit);
        json.Insert(0, "name", entry.Name);
        return json;
    }

    private static JsonObject Table(Table table) => new()
    {
        ["title"] = table.Title,
        ["columns"] = List(table.Columns),
        ["rows"] = List(table.Rows, row => List(row, Any)),
    };
}
