using static RcPlatform.LoadTables.Tests.Stub;

namespace RcPlatform.LoadTables.Tests;

/// <summary>
/// Posts whose bars carry 100 MPa. Four Ø20 have 1256.6 mm², so they carry 125.66 kN and weigh 9.8646 kg/m; four Ø25 have
/// 1963.5 mm², 196.35 kN and 15.413 kg/m.
/// </summary>
public sealed class ScheduleTests : TableTest
{
    private static readonly IMaterial Steel = Laws.Linear(200.GPa);

    private static readonly MemberGroup Posts = new("*")
    {
        Section = AnySection.WithBars(Steel, Bars.Perimeter(2, 2, 25.mm, axisDistance: 50.mm)),
        Checks = [new BarsCarry(100.MPa)],
        Sizing = new ColumnSizing(Steel, cover: 35.mm) { Diameters = [20.mm, 25.mm], MaxRatio = 0.022, ClearSpacing = 100.mm },
    };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Each_member_gets_the_lightest_bars_for_its_own_rows_in_place_of_those_drawn()
    {
        var schedule = new BulkDesign(Posts).Size([Row("A", 100, "1"), Row("B", 190, "1"), Row("A", 120, "2")], Token);

        Assert.Equal("2 members sized for 3 rows: all pass", schedule.ToString());
        Assert.StartsWith("4 Ø20", schedule["A"].Bars);
        Assert.Equal(("2", "the bars"), (schedule["A"].Result.Governing.Row.Case, schedule["A"].Governs));
        Assert.Equal(120 / 125.664, schedule["A"].Utilisation, 1e-5);
        Assert.Equal(9.8646, schedule["A"].KilogramsPerMetre.Value, 1e-4);
        Assert.Equal(15.413, schedule["B"].KilogramsPerMetre.Value, 1e-3);
    }

    [Fact]
    public void One_layout_serves_the_worst_member_and_each_keeps_its_own_utilisation()
    {
        var schedule = new BulkDesign(Posts with { OneLayout = true }).Size([Row("A", 100), Row("B", 190)], Token);

        Assert.Same(schedule["A"].Section, schedule["B"].Section);
        Assert.Equal(100 / 196.35, schedule["A"].Utilisation, 1e-5);
    }

    [Fact]
    public void Service_rows_go_to_their_own_check()
    {
        var group = Posts with { Checks = [new BarsCarry(100.MPa).Under("ULS"), new BarsCarry(50.MPa).Under("SLS")] };

        var member = new BulkDesign(group).Size([Row("A", 120, "ULS"), Row("A", 80, "SLS")], Token)["A"];

        Assert.Equal(80 / 98.175, member.Utilisation, 1e-5);
    }

    [Fact]
    public void Members_with_no_answer_are_named_and_the_others_are_sized()
    {
        MemberGroup[] brief =
        [
            Posts with { Names = ["A?"] }, Posts with { Names = ["G?"], OneLayout = true },
            Posts with { Names = ["D?"], Sizing = null }, Posts with { Names = ["S"], Checks = [new Stub().Under("SLS")] },
        ];
        LoadRow[] rows =
        [
            Row("A1", 100), Row("A2", 900), Row("G1", 10), Row("G2", 900), Row("D1", 100), Row("D2", 900), Row("S", 1),
            Row("X", 1),
        ];

        var schedule = new BulkDesign(brief).Size(rows, Token);

        Assert.Equal(["A1", "D1"], schedule.Members.Where(member => member.Passed).Select(member => member.Name));
        Assert.All(schedule.Members.Where(member => !member.Passed), member => Assert.Null(member.Section));
        Assert.Contains("2 passed, 6 with no answer", schedule.ToString());
        Assert.Contains("No one layout serves the group \"G?\"", schedule["G1"].Governs);
        Assert.EndsWith("as drawn", schedule["D1"].Bars);
        Assert.Contains("no row of the cases \"SLS\"", schedule["S"].Governs);
        Assert.Contains("No group", schedule["X"].Governs);
    }

    [Theory]
    [InlineData(false, "Steel [kg/m]", ",9.86")]
    [InlineData(true, "Steel [lb/ft]", ",6.63")]
    public void The_schedule_file_has_a_line_for_each_member(bool isUS, string header, string mass)
    {
        new BulkDesign(Posts) { File = PathOf("out.csv"), Units = isUS ? UnitSystem.US : UnitSystem.SI }
            .Size(Read($"{Header}=A,U1,100,0,0\nB,U2,900,0,0"), Token);

        string[] lines = File.ReadAllLines(PathOf("out.csv"));
        Assert.Equal($"Member,Section,Bars,Links,Utilisation,Verdict,Governs,Check,Case,Row,{header}", lines[0]);
        Assert.StartsWith("'=A,", lines[1]);
        Assert.EndsWith($",0.7958,PASS,the bars,Bars,U1,2{mass}", lines[1]);
        Assert.Contains(",,,,NO ANSWER,", lines[2]);
    }

    [Fact]
    public void The_schedule_is_the_same_on_any_number_of_threads_and_its_progress_only_grows()
    {
        var rows = Enumerable.Range(0, 600).Select(i => Row($"M{i % 200}", i % 230)).ToList();
        var seen = new Shares();

        Assert.Equal(
            new BulkDesign(Posts) { Threads = 1 }.Size(rows, Token).ToTable().ToString(),
            new BulkDesign(Posts) { Threads = 7, Progress = seen }.Size(rows, Token).ToTable().ToString());
        Assert.Equal(seen.Order().Distinct(), seen);
        Assert.Equal((0, 1), (seen[0], seen[^1]));
    }

    [Fact]
    public void A_file_that_cannot_be_written_is_refused_before_any_search()
    {
        var rows = Enumerable.Range(0, 1).Select(LoadRow (_) => throw new InvalidOperationException("A row was read."));

        AssertRefused(() => new BulkDesign(Posts) { File = PathOf("none/out.xlsx") }.Size(rows, Token), "folder does not exist");
    }

    private sealed class BarsCarry(Stress stress) : IDesignCheck
    {
        public string Name => "Bars";

        public void Calculate(Section section, Forces forces, Calculation sheet) =>
            sheet.Criterion("η", forces.N / (stress * section.Bars.Sum(bar => bar.Area)), "the bars");
    }
}
