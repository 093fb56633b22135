using System.Text.Json.Nodes;

namespace RcPlatform.Reports.Tests;

public sealed class SummaryTests
{
    [Fact]
    public void A_script_that_did_not_reach_its_end_is_no_pass()
    {
        var report = Sample.ReportOf(Judged(0.5));
        report.Add(Batch(0.5));
        report.Abandon();

        var json = JsonNode.Parse(report.ToJson());
        Assert.Equal((false, false, false), (report.Passed, (bool)json["passed"], (bool)json["complete"]));
        Assert.Equal([Report.Incomplete], Texts(report, "headline"));
        Assert.Equal([Report.Incomplete], report.Warnings);
    }

    [Fact]
    public void A_warning_about_the_script_names_its_line_in_the_page_and_the_json()
    {
        var report = new Report();
        report.Add(new ScriptDiagnostic(IsError: false, "RC1", "beam.csx", 7, "The remainder is dropped."));

        var json = JsonNode.Parse(report.ToJson());
        Assert.True(report.Passed);
        Assert.Equal(["beam.csx, line 7: The remainder is dropped."], Texts(report, "warning"));
        Assert.Equal("beam.csx, line 7: The remainder is dropped.", (string)json["warnings"][0]);
        Assert.Equal(("RC1", 7), ((string)json["diagnostics"][0]["id"], (int)json["diagnostics"][0]["line"]));
    }

    [Fact]
    public void A_table_counts_its_members_and_rows_and_not_the_few_whose_working_is_shown()
    {
        var report = new Report();
        report.Add(Batch([.. Enumerable.Repeat(0.5, 10_000)]));
        report.AddDetail("C0", Judged(0.5));

        var batch = JsonNode.Parse(report.ToJson())["batches"][0];
        Assert.Equal("PASS: Columns: 10000 members.", report.Conclusion);
        Assert.Equal(["Columns: 10000 members."], Texts(report, "headline"));
        Assert.Equal((10_000, 30_000), ((int)batch["memberCount"], (int)batch["rowCount"]));
    }

    [Fact]
    public void Failures_come_first()
    {
        var report = Sample.ReportOf(Judged(0.5), Judged(1.2));
        report.Add(Batch(0.5, 1.1, 0.7, 1.4));

        var rows = Sample.Page(report).WithId("summary").Descendants("tbody").SelectMany(body => body.Elements());
        Assert.Equal(["C3", "C1", "2", "1"], rows.Select(row => row.Elements().First().Value));
        Assert.Equal("FAIL: Columns: 4 members. 1 of 2 checks passed, 1 failed.", report.Conclusion);
    }

    [Fact]
    public void No_warning_stands_twice()
    {
        var report = Sample.ReportOf(Enumerable.Repeat(Judged(0.5, "Slender (5.8)."), 3));
        report.AddDetail("C1", Judged(0.5, "Slender (5.8)."));
        report.Warn("Slender (5.8). (C1, row 2, and 5 more)");
        report.Warn("Slender (5.8). (W1, row 9)");
        report.Add(new Table("A", ["x"], []) { Warnings = ["Rough."] });
        report.Add(new Table("B", ["x"], []) { Warnings = ["Rough."] });

        Assert.Equal(
            ["Checks 1 to 3: Slender (5.8). (C1, row 2, and 5 more; W1, row 9)", "A; B: Rough."], Texts(report, "warning"));
    }

    private static IEnumerable<string> Texts(Report report, string style) =>
        Sample.Page(report).WithId("summary").WithClass(style).Select(element => element.Value);

    private static CheckResult Judged(double utilisation, params string[] warnings) => Sample.Result(sheet =>
    {
        sheet.Criterion("η", utilisation, "bending");
        Array.ForEach(warnings, sheet.Warn);
    });

    private static MemberBatch Batch(params double[] utilisations) => new(
        "Columns", $"{utilisations.Length} members",
        [.. utilisations.Select((used, i) =>
            new MemberLine($"C{i}", used > 1 ? Verdict.Fail : Verdict.Pass, used, "bending", 3))]);
}
