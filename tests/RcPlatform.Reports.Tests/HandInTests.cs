using System.ComponentModel;
using RcPlatform.Methods;

namespace RcPlatform.Reports.Tests;

public sealed class HandInTests
{
    [Fact]
    public void The_title_block_heads_the_report_and_leaves_a_box_for_the_checker()
    {
        var block = Sample.Page(new Report { Project = "School", Author = "AK" }).Element("body").Elements().First();
        Assert.Equal(
            ["ProjectSchool", "Job number", "Revision", "AuthorAK", "Checker", "Date"],
            block.Elements().Select(box => box.Value));
    }

    [Fact]
    public void The_projects_name_cannot_leave_its_place_in_the_style_sheet()
    {
        string rule = TitleBlock.FooterRule(new Report { Project = "O'N\\\n</style>" }).ToString();
        Assert.Equal(@"@page { @bottom-left { content: 'O\000027 N\00005c  \00003c \00002f style\00003e '; } }", rule.Trim());
    }

    [Fact]
    public void Materials_and_their_laws_stand_once()
    {
        static CheckResult Beam(int bars) => new Ec2Strength().Run(
            Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37"))
                .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(bars, 20.mm, 50.mm)),
            new Forces(Mx: 100.kNm));
        var report = Sample.ReportOf(Beam(2), Beam(3), Beam(4));

        var page = Sample.Page(report);
        Assert.Equal(["M1. C30/37", "M2. B500B"], page.WithClass("material").Select(item => item.Element("h4").Value));
        Assert.Single(PrintedStep.In(report), step => step.Symbol == "f_cd");
        Assert.Equal(2, page.WithId("materials").Descendants("svg").Count());
        Assert.Equal(2, page.Descendants("figcaption").Count(caption => caption.Value.Contains("Stress-strain law")));
    }

    [Fact]
    public void Materials_of_one_name_and_other_values_stay_apart()
    {
        var section = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"))
            .WithBars(Dbn.Rebar("A500C"), Bars.Bottom(3, 25.mm, 50.mm)).WithBars(Dbn.Rebar("A500C"), Bars.Top(2, 12.mm, 40.mm));
        var items = Sample.Page(Sample.ReportOf(new DbnStrength().Run(section, new Forces(Mx: 100.kNm)))).WithClass("material");

        // The code's factor is 1.2 from Ø25 up, and 1.15 below: 500/1.2 and 500/1.15.
        Assert.Equal(["M1. C25/30", "M2. A500C, Ø25", "M3. A500C, Ø12"], items.Select(item => item.Element("h4").Value));
        Assert.Contains(items.ElementAt(1).WithClass("value"), value => value.Value.Contains("416.67"));
        Assert.Contains(items.ElementAt(2).WithClass("value"), value => value.Value.Contains("434.78"));
    }

    [Fact]
    public void Working_that_recurs_is_referred_to_but_a_criterion_never_is()
    {
        static CheckResult Result(double last) => Sample.Result(sheet =>
        {
            foreach (string heading in new[] { "Stiffness", "Verdict" })
            {
                sheet.Heading(heading);
                Array.ForEach([1, 2, 3, last], value => sheet.Given("k", value));
            }

            sheet.Criterion("η", 0.5, "bending");
        });
        var page = Sample.Page(Sample.ReportOf(Result(4), Result(4), Result(5)));

        Assert.Equal([9, 5, 9], page.WithClass("check").Select(check => check.WithClass("step").Count()));
        Assert.Contains("As in check 1.", page.WithId("check-2").Value);
    }

    [Fact]
    public void Any_plugins_options_read_as_an_engineer_writes_them() => Assert.Equal(
        "ribbed; not braced; no stirrups; short-term Rsc used; tension stiffening: yes; duration: long-term; "
            + "peak strain = 2 ‰; γc = 1.5; exposure class: XC3",
        SettingList.Of(Settings.Of(new Options()), UnitSystem.SI).ToString()
            .Replace("&#160;", " ").Replace('\u00A0', ' ').Replace("<sub>", "").Replace("</sub>", ""));

    private sealed record Options(
        bool IsRibbed = true, bool Braced = false, bool HasStirrups = false, bool UseShortTermRsc = true,
        bool TensionStiffening = true, Purpose Duration = Purpose.LongTerm, double PeakStrain = 0.002, double GammaC = 1.5,
        Length? Limit = null, [property: DisplayName("exposure class")] string Xc = "XC3");
}
