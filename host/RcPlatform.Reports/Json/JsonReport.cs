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
            ["titleBlock"] = TitleBlock(report),
            ["script"] = report.Provenance is { } source ? Script(source) : null,
            ["plugins"] = List(
                report.Provenance?.Plugins ?? [],
                plugin => new JsonObject { ["name"] = plugin.Name, ["version"] = plugin.Version }),
            ["conventions"] = new JsonObject { ["positive"] = "compression", ["momentsAbout"] = "grossCentroid" },
            ["passed"] = report.Passed,
            ["complete"] = !entries.OfType<AbandonedEntry>().Any(),
            ["failures"] = List(report.Failures),
            ["warnings"] = List(
                from entry in entries.OfType<WarningEntry>() where !entry.Fails && !entry.IsScriptError select entry.Text),
            ["diagnostics"] = List(entries.OfType<DiagnosticEntry>(), entry => Diagnostic(entry.Diagnostic)),
            ["batches"] = List(entries.OfType<BatchEntry>(), entry => JsonBatch.Of(entry.Batch)),
            ["checks"] = List(
                checks, check => JsonCheck.Of(check.Title, check.Result, sections.IndexOf(CheckedSection.Of(check.Result)))),
            ["values"] = List(entries.OfType<ValueEntry>(), Value),
            ["tables"] = List(entries.OfType<TableEntry>(), entry => Grid(entry.Table)),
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

    private static JsonObject TitleBlock(Report report) => new()
    {
        ["project"] = report.Project,
        ["jobNumber"] = report.JobNumber,
        ["author"] = report.Author,
        ["checker"] = report.Checker,
        ["date"] = report.Date,
        ["revision"] = report.Revision,
    };

    private static JsonObject Value(ValueEntry entry)
    {
        var json = Quantity(entry.BaseValue, entry.Unit);
        json.Insert(0, "name", entry.Name);
        return json;
    }
}
