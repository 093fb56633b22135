using System.Text.Json.Nodes;
using static RcPlatform.Term;

namespace RcPlatform.Reports.Tests;

// By definition 1 in = 25.4 mm, 1 lbf = 4.4482216152605 N and 1 lb = 0.45359237 kg.
public sealed class UnitTests
{
    [Fact]
    public void A_moment_is_worked_in_kips_and_inches_and_then_turned_to_feet() => Assert.Equal(
        new("M", "A·f·z", "3·60·20/12", "300 kip·ft"),
        Last(UnitSystem.US, sheet => sheet.Let(
            "M", sheet.Given("A", 3.in2) * sheet.Given("f", 60.ksi) * sheet.Given("z", 20.inch), Unit.kNm)));

    [Fact]
    public void Beside_psi_forces_are_in_pounds() => Assert.Equal(
        new("P", "f·A", "4000·100·10^(−3)", "400 kip"),
        Last(UnitSystem.US, sheet =>
            sheet.Let("P", sheet.Given("f", 4.ksi, unit: Unit.psi) * sheet.Given("A", 100.in2), Unit.kip)));

    [Fact]
    public void An_empirical_formula_keeps_its_codes_units_in_either_system()
    {
        Assert.Equal(
            new("f_t", "0.3·√(f)", "0.3·√(25)", "1.5 MPa", "0.21756 ksi"),
            Last(UnitSystem.US, sheet => sheet.Empirical("f_t", 0.3 * Sqrt(sheet.Given("f", 25.MPa).In(Unit.MPa)), Unit.MPa)));
        Assert.Equal(
            new("v", "2·√(f)", "2·√(4900)", "140 psi", "0.96527 MPa"),
            Last(UnitSystem.SI, sheet => sheet.Empirical("v", 2 * Sqrt(sheet.Given("f", 4.9.ksi).In(Unit.psi)), Unit.psi)));
    }

    [Fact]
    public void An_older_plugins_bare_root_of_a_strength_stays_in_SI() => Assert.Equal(
        new("f_t", "0.3·√(f)", "0.3·√(25)", "1.5 MPa", "0.21756 ksi"),
        Last(UnitSystem.US, sheet => sheet.Let("f_t", 0.3 * Sqrt(sheet.Given("f", 25.MPa)), Unit.MPa)));

    [Fact]
    public void A_table_is_turned_by_its_headers_and_keeps_names()
    {
        var table = new Table(
            "At 254 mm", ["Member", "N (kN)", "d [mm]", "b × h (mm)", "Steel (kg/m)", "Links", "n"],
            [["Slab 200 mm", 44.482216, "508", "300 × 600", 14.881639, "at 254 mm", 4]]).In(UnitSystem.US);
        Assert.Equal("At 10 in", table.Title);
        Assert.Equal(["Member", "N (kip)", "d [in]", "b × h (mm)", "Steel (lb/ft)", "Links", "n"], table.Columns);
        Assert.Equal(["Slab 200 mm", "10", "20", "300 × 600", "10", "at 10 in", "4"], table.Rows[0].Select(Table.Text));
    }

    [Fact]
    public void A_chart_is_turned_by_its_axes()
    {
        var chart = new Chart("Curve", "ε (‰)", "M (kNm)").WithPoint("load", 2, 135.58179).In(UnitSystem.US);
        Assert.Equal(("ε (‰)", "M (kip·ft)"), (chart.XLabel, chart.YLabel));
        Assert.Equal(2, chart.Series[0].Points[0].X);
        Assert.Equal(100, chart.Series[0].Points[0].Y, 1e-5);
    }

    [Fact]
    public void No_SI_value_is_left_on_a_US_page()
    {
        var report = Sample.ReportOf(Sample.Sections.Select(each => Sample.Strength(each.Section, each.Forces)));
        report.Add("Limits", Sample.Result(sheet => sheet.NotCovered($"The depth is below {254.mm}.")));
        report.Value("Span", 6.m, Unit.m);
        report.Units = UnitSystem.US;

        var page = Sample.Page(report);
        page.AssertHasNoSIValue();
        Assert.Contains("The depth is below 10 in.", page.Value);
    }

    [Fact]
    public void The_json_is_in_SI_whatever_the_report_and_its_checks_show()
    {
        var report = Sample.ReportOf(Sample.Result(sheet => sheet.Given("P", 100.kip, unit: Unit.kip)));
        string before = report.ToJson();
        report.Units = UnitSystem.US;

        var step = JsonNode.Parse(before)["checks"][0]["steps"][0];
        Assert.Equal(before, report.ToJson());
        Assert.Equal("kN", (string)step["unit"]);
        Assert.Equal(444.82216, (double)step["value"], 1e-5);
    }

    private static PrintedStep Last(UnitSystem units, Action<Calculation> work)
    {
        var report = Sample.ReportOf(Sample.Result(work));
        report.Units = units;
        return PrintedStep.In(report)[^1];
    }
}
