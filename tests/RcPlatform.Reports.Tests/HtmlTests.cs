using System.Globalization;

namespace RcPlatform.Reports.Tests;

public sealed class HtmlTests
{
    private static readonly Chart Line = new Chart("A line", "x (m)", "y (kN)").WithLine("line", [(0, 0), (1.5, 2.5)]);

    [Fact]
    public void A_tables_warnings_reach_the_summary()
    {
        var report = new Report();
        report.Add(new Table("Estimate", ["Area"], []) { Warnings = ["Too small."] });
        Assert.Equal("Estimate: Too small.", Sample.Page(report).WithId("summary").WithClass("warning").Single().Value);
    }

    [Fact]
    public void The_summary_gives_every_verdict_and_warning()
    {
        var report = Sample.ReportOf(
            Sample.Result(sheet => sheet.Criterion("η", 1.004, "bending")),
            Sample.Result(sheet => sheet.NotCovered("Circles only.")),
            Sample.Result(sheet => sheet.Fail("no equilibrium")),
            Sample.Result(sheet =>
            {
                sheet.Criterion("η", 0.5, "shear");
                sheet.Warn("Slender.");
            }));
        report.Warn("Units assumed.");

        var summary = Sample.Page(report).WithId("summary");
        Assert.Equal("4 checks: 2 failed, 1 not covered by the method, 1 passed.", summary.WithClass("headline").Single().Value);
        Assert.Equal(
            ["1.004 FAIL bending", "– NOT COVERED Circles only.", "∞ FAIL no equilibrium", "0.50 PASS shear"],
            summary.Descendants("tr").Skip(1).Select(row => string.Join(' ', row.Elements().Skip(2).Select(cell => cell.Value))));
        Assert.Equal(["Units assumed.", "Check 4: Slender."], summary.WithClass("warning").Select(warning => warning.Value));
        Assert.False(report.Passed);
    }

    [Fact]
    public void The_page_states_its_source_and_which_bars_displace_concrete()
    {
        var report = Sample.ReportOf(Passing(), Passing(Sample.Beam.DeductingBars()));
        report.Provenance = new("балка.csx", "0123abcd") { Plugins = [("Acme", "1.2.3")], LoadedFiles = [("lib.csx", "4567")] };
        string basis = Sample.Page(report).WithId("basis").Value;
        Assert.All(
            ["балка.csx", "0123abcd", "lib.csx", "4567", "Acme\u00A01.2.3", $"RcPlatform {Provenance.ProductVersion}",
                "concrete in check 2."],
            fact => Assert.Contains(fact, basis));
    }

    [Fact]
    public void A_check_shows_its_inputs_with_no_report_code()
    {
        string inputs = Sample.Page(Sample.ReportOf(Passing())).WithClass("inputs").Single().Value.Replace('\u00A0', ' ');
        Assert.All(
            ["Mx = 100 kNm", "span = 6000 mm", "share = 0.6", "; braced;", "purpose: long-term",
                "factors (γc = 1.5; fcd = 20 MPa)",
                "C30, rectangle 300 × 600 mm", "3 Ø25 B500", "(−100, −250) (0, −250) (100, −250)"],
            fact => Assert.Contains(fact, inputs));
    }

    [Fact]
    public void The_internal_forces_state_where_they_act()
    {
        var table = Sample.Strength(Sample.Beam, new Forces(Mx: 100.kNm)).Tables[0];
        var bars = table.Columns.Zip(table.Rows[1]).ToDictionary();
        Assert.Equal((0, -250), ((double)bars["x (mm)"], (double)bars["y (mm)"]));
    }

    [Fact]
    public void The_many_bars_of_a_wall_share_rows_that_still_add_up()
    {
        var table = Sample.Strength(Sample.Wall, new Forces(5000.kN, 4000.kNm, 150.kNm)).Tables[0];
        var bars = table.Rows.Skip(1).SkipLast(1).ToList();
        Assert.InRange(bars.Count, 10, 26);
        Assert.Equal(80 * Math.PI * 8 * 8, bars.Sum(row => (double)row[1]), 1e-6);
        Assert.All(bars, row => Assert.Equal((double)row[1] * (double)row[3] / 1000, (double)row[4], 1e-5));
        Assert.Equal((double)table.Rows[^1][7], table.Rows.SkipLast(1).Sum(row => (double)row[7]), 1e-3);
    }

    [Fact]
    public void Users_text_stays_text_wherever_it_goes()
    {
        const string Text = "<i>Балка</i> & \"1\" x_{2} ]]> 梁 🏗";
        var section = Section.Of(Shape.Circle(1.m), Sample.Concrete.Named(Text));
        var report = new Report { Title = Text, Provenance = new(Text, Text) { Arguments = [Text], Plugins = [(Text, Text)] } };
        report.Project = report.JobNumber = report.Author = report.Checker = report.Date = report.Revision = Text;
        report.Heading(Text);
        report.Text(Text + "\0\ud800");
        report.Warn(Text);
        report.Value(Text, 1.kN);
        report.Add(new Table(Text, [Text], [[Text]]));
        report.Add(new Chart(Text, Text, Text) { Categories = [Text] }.WithColumns(Text, [1]));
        report.Add(Text, Sample.Result(sheet => sheet.Criterion(Text, sheet.Given(Text, 0.5, Text, Text), Text, Text), section));

        var page = Sample.Page(report);
        Assert.Empty(page.Descendants("i"));
        Assert.All(
            ["small", "h2", "caption", "cite", "td", "text"],
            tag => Assert.Contains(page.Descendants(tag), e => e.Value == Text));
        Assert.Equal(Text, (string)System.Text.Json.Nodes.JsonNode.Parse(report.ToJson())["title"]);
    }

    [Fact]
    public void A_figure_or_table_that_fails_costs_only_itself_and_is_reported()
    {
        var report = Sample.ReportOf(Sample.Result(sheet =>
        {
            sheet.Show(Figure () => throw new InvalidOperationException("no ink"));
            sheet.Show(Table () => throw new InvalidOperationException("no rows"));
            sheet.Show(() => Line);
        }));
        report.Add(Line.WithPoints("too far", [(double.MinValue, 0), (double.MaxValue, 0)]));

        var page = Sample.Page(report);
        Assert.Contains("could not be made: 3.", page.WithId("summary").Value);
        Assert.All(["no ink", "no rows", "Figure 2. A line"], text => Assert.Contains(text, page.WithId("check-1").Value));
        Assert.Contains("no rows", report.ToJson());
    }

    [Fact]
    public void A_figure_that_recurs_is_drawn_once_and_linked()
    {
        var page = Sample.Page(
            Sample.ReportOf(Enumerable.Range(0, 3).Select(_ => Sample.Result(sheet => sheet.Show(() => Line)))));
        Assert.Equal(2, page.Descendants("svg").Count());
        Assert.Equal(
            ["#figure-1", "#figure-2"],
            page.WithId("check-3").WithClass("earlier").Select(note => (string)note.Element("a").Attribute("href")));
    }

    [Fact]
    public void Filling_a_report_builds_no_figure_and_nor_does_its_json()
    {
        int built = 0;
        var report = Sample.ReportOf(Sample.Result(sheet => sheet.Show(() =>
        {
            built++;
            return Line;
        })));
        report.ToJson();
        Assert.Equal(0, built);
        report.ToHtml();
        Assert.Equal(1, built);
    }

    [Fact]
    public void A_wide_table_continues_below_and_loses_no_cell()
    {
        var report = new Report();
        report.Add(new Table(
            "Wide", Enumerable.Range(0, 30).Select(i => $"c{i}"), [[.. Enumerable.Range(1000, 30).Cast<object>()]]));
        var page = Sample.Page(report);
        Assert.True(page.Descendants("table").Count() > 1);
        Assert.All(page.Descendants("table"), table => Assert.Equal("1000", table.Descendants("td").First().Value));
        Assert.Equal(Enumerable.Range(1000, 30), page.Descendants("td").Select(cell => (int)cell).Distinct());
    }

    [Theory]
    [InlineData("uk-UA")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_output_is_the_same_in_every_culture(string name)
    {
        static string Output()
        {
            var report = Sample.ReportOf(RandomFormulas.Result(count: 20, depth: 2));
            report.Add(Line);
            return report.ToHtml() + report.ToJson();
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string expected = Output();
        CultureInfo.CurrentCulture = new CultureInfo(name);
        Assert.Equal(expected, Output());
    }

    [Fact]
    public void A_value_is_never_shown_in_a_unit_of_another_kind() =>
        Assert.Throws<InputException>(() => new Report().Value("span", 6.m, Unit.kN));

    private static CheckResult Passing(Section section = null) =>
        Sample.Result(sheet => sheet.Criterion("η", 0.5, "bending"), section);
}
