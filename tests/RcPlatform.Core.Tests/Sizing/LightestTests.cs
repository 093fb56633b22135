using static RcPlatform.Tests.Sizing.SizingCases;

namespace RcPlatform.Tests.Sizing;

public class LightestTests
{
    private static readonly BeamSizing Rules = new(Steel, 35.mm);

    [Theory]
    [InlineData(0, 180, 120)]
    [InlineData(0, 620, 300)] // needs compression bars
    [InlineData(0, -260, -90)]
    [InlineData(0, 310, -220)]
    [InlineData(-300, 150, -40)]
    [InlineData(900, 480, 100)]
    public void A_beam_is_as_light_as_the_best_of_all_layouts(double axial, double first, double second)
    {
        Forces[] loads = [new(axial.kN, first.kNm), new(Mx: second.kNm)];
        var rules = Rules with { Diameters = [12.mm, 20.mm, 28.mm], MaxLayers = 1 };

        // Built by hand: n bars fit where n·Ø + (n − 1)·max(Ø, 25) ≤ 230.
        var rows = rules.Diameters.Select(diameter => diameter / 1.mm).SelectMany(size => Enumerable.Range(2, 9)
            .Where(count => count * size + (count - 1) * Math.Max(size, 25) <= 230)
            .Select(count => (Count: count, Size: size.mm, Axis: (35 + size / 2).mm))).ToList();
        var bottoms = rows.Select(row => Plain.WithBars(Steel, Bars.Bottom(row.Count, row.Size, row.Axis, row.Axis)))
            .Concat(first < 0 ? [Plain] : []);
        var all = bottoms.SelectMany(beam => rows
            .Select(row => beam.WithBars(Steel, Bars.Top(row.Count, row.Size, row.Axis, row.Axis)))
            .Concat(second > 0 ? [beam] : []));
        var passing = all.Where(beam => loads.All(load => beam.Utilisation(load) <= 1)).Select(AreaOf).ToList();

        var result = rules.Lightest(Plain, Strength, loads, Token);
        Assert.Equal(passing.Count > 0, result.Found);
        Assert.Equal(passing.DefaultIfEmpty().Min(), result.Found ? AreaOf(result.Section) : 0, 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_column_is_as_light_as_the_best_of_all_cages(int seed)
    {
        var random = new Random(seed);
        Forces[] loads = [.. Enumerable.Range(0, 12).Select(_ =>
            new Forces(random.Next(-200, 3000).kN, random.Next(-300, 300).kNm, random.Next(-100, 100).kNm))];
        var rules = new ColumnSizing(Steel, 35.mm) { Diameters = [16.mm, 25.mm], ClearSpacing = 50.mm, MaxSpacing = 1.m };
        var all =
            from size in new[] { 16, 25 }
            from across in Enumerable.Range(2, 9)
            from up in Enumerable.Range(2, 9)
            where across * size + (across - 1) * 50 <= 230 && up * size + (up - 1) * 50 <= 530
            select Plain.WithBars(Steel, Bars.Perimeter(across, up, size.mm, (35 + size / 2.0).mm));

        double best = all.Where(column => loads.All(load => column.Utilisation(load) <= 1)).Min(AreaOf);
        Assert.Equal(best, AreaOf(rules.Lightest(Plain, Strength, loads, Token).Section), 1e-6);
    }

    [Fact]
    public void A_check_that_passes_at_scattered_areas_still_gets_its_lightest()
    {
        static double Scattered(Section section) => Math.Round(AreaOf(section)) % 97 == 13 ? 0.5 : 2;
        double best = Rules.Choices(Plain).Select(choice => choice.Section).Where(section => Scattered(section) < 1).Min(AreaOf);
        var result = Rules.Lightest(Plain, new Rule("scattered", (section, _) => Scattered(section)), [new Forces()], Token);
        Assert.Equal(best, AreaOf(result.Section), 1e-6);
    }

    [Fact]
    public void Each_check_sees_only_its_own_loads_and_reports_its_worst()
    {
        var stress = new Rule("bar stress", (beam, load) =>
            beam.Elastic(cracked: true).Solve(load).Bars.Max(bar => -bar.Stress) / 200.MPa);
        Requirement[] requirements =
            [new(Strength, new Forces(Mx: 200.kNm), new Forces(Mx: 250.kNm)), new(stress, new Forces(Mx: 180.kNm))];
        var rules = Rules with { Faces = BeamFaces.Bottom };

        var result = rules.Lightest(Plain, requirements, Token);

        Assert.Equal([250.kNm, 180.kNm], result.Results.Select(each => each.Forces.Mx));
        Assert.All(result.Results, each => Assert.True(each.Passed && each.Steps.Count > 0));
        Assert.Same(stress, result.Governing.Check);
        Assert.True(result.Choice.Area > rules.Lightest(Plain, requirements[..1], Token).Choice.Area);
    }

    [Fact]
    public void A_stretched_face_gets_bars_however_small_its_moment()
    {
        var result = Rules.Lightest(Plain, Strength, [new Forces(Mx: 200.kNm), new Forces(Mx: -1.kNm)], Token);
        Assert.EndsWith("2 Ø10 at the top", result.Choice.ToString());
    }

    [Fact]
    public void Nothing_is_added_where_the_existing_bars_will_do()
    {
        var beam = Plain.WithBars(Steel, Bars.Bottom(3, 20.mm, 50.mm));
        Assert.Same(beam, Rules.Lightest(beam, Strength, [new Forces(Mx: 100.kNm)], Token).Section);
    }

    [Fact]
    public void Thousands_of_loads_cost_a_few_passes_and_one_run_for_each_choice()
    {
        var random = new Random(7);
        var loads = Enumerable.Range(0, 5000).Select(_ => new Forces(Mx: (3000 * random.NextDouble()).kNm)).ToList();
        var check = new Rule("area", (section, load) => load.Mx / 1.kNm / AreaOf(section));
        var result = Rules.Lightest(Plain, check, loads, Token);
        int lighter = Rules.Choices(Plain).Count(choice => choice.Area <= result.Choice.Area);
        Assert.InRange(check.Runs, loads.Count, lighter + 4 * loads.Count);
    }

    [Fact]
    public void Where_none_passes_the_nearest_is_named_even_if_it_is_not_the_heaviest()
    {
        // The first load fails every choice, and the second is worse for most.
        var check = new Rule("window", (section, load) => load == default ? 1.1 : 1.2 + Math.Abs(section.Bars.Count - 4));
        var rules = Rules with { Diameters = [25.mm], Faces = BeamFaces.Bottom };

        var result = rules.Lightest(Plain, check, [default, new Forces(Mx: 5.kNm)], Token);

        Assert.False(result.Found);
        Assert.Equal(
            "None of the 9 choices of bars passes. With 4 Ø25 at the bottom, the nearest, 'window' under N = 0 kN, Mx = 5 kNm, "
            + "My = 0 kNm gives utilisation 1.20, FAIL, governed by window", result.ToString());
        Assert.Equal(1.2, result.Governing.Utilisation);
        Assert.Equal(result.ToString(), Assert.Throws<InputException>(() => result.Section).Message);
    }

    [Fact]
    public void A_check_that_does_not_cover_the_case_never_passes()
    {
        var check = new Rule("circles", (_, _) => throw new NotCoveredException("It covers circles only."));
        var result = new ColumnSizing(Steel, 35.mm).Lightest(Plain, check, [new Forces(100.kN)], Token);
        Assert.False(result.Found);
        Assert.EndsWith("NOT COVERED: It covers circles only.", result.ToString());
    }

    [Fact]
    public void A_section_with_no_room_says_so()
    {
        var result = Rules.Lightest(
            Section.Of(Shape.Rectangle(80.mm, 300.mm), Concrete), Strength, [new Forces(Mx: 5.kNm)], Token);
        Assert.StartsWith("No bars fit", result.ToString());
        Assert.Null(result.Governing);
    }

    [Fact]
    public void The_search_stops_when_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        var check = new Rule("cancels", (_, _) =>
        {
            source.Cancel();
            return 2;
        });
        Assert.Throws<OperationCanceledException>(() => Rules.Lightest(Plain, check, [new Forces()], source.Token));
        Assert.Equal(1, check.Runs);
    }

    [Fact]
    public void No_loads_or_no_checks_is_an_error_and_not_a_pass()
    {
        Assert.Throws<InputException>(() => Rules.Lightest(Plain, Strength, [], Token));
        Assert.Throws<InputException>(() => Rules.Lightest(Plain, [], Token));
    }
}
