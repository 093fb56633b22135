namespace RcPlatform.Methods.Tests;

public class AnchorageTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly AnchoredBar Pulled = new(16.mm, -Steel.Fyd, 25.mm, Ec2.Concrete("C25/30"), Steel);

    // 16·435/(4·2.25·1.8/1.5), with the cover too small to help.
    [Fact]
    public void The_model_works_on_another_codes_concrete() =>
        Assert.Equal(644, LengthOf(new AnchoredBar(16.mm, -435.MPa, 16.mm, Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"))), 1.0);

    [Fact]
    public void Cover_helps_neither_a_compressed_bar_nor_one_close_to_its_neighbour()
    {
        double basic = 4 * (500 / 1.15) / (2.25 * 0.21 * Math.Pow(25, 2.0 / 3) / 1.5);

        Assert.Equal(basic, LengthOf(Pulled with { Stress = Steel.Fyd }), 1e-9);
        Assert.Equal(basic, LengthOf(Pulled with { ClearSpacing = 30.mm }), 1e-9);
    }

    [Theory]
    [InlineData(16, 160)]
    [InlineData(8, 100)]
    public void An_unstressed_bar_needs_the_minimum(double diameter, double length) =>
        Assert.Equal(length, LengthOf(Pulled with { Diameter = diameter.mm, Stress = default }), 1e-9);

    [Fact]
    public void Bond_stops_growing_at_C60() =>
        Assert.Equal(
            LengthOf(Pulled with { Concrete = Ec2.Concrete("C60/75") }),
            LengthOf(Pulled with { Concrete = Ec2.Concrete("C90/105") }));

    // Figure 8.2.
    [Theory]
    [InlineData(200, 40, 1)]
    [InlineData(250, 250, 1)]
    [InlineData(260, 340, 0.7)]
    [InlineData(690, 310, 1)]
    [InlineData(710, 290, 0.7)]
    public void Bond_is_poor_near_the_top_of_a_deep_member(double above, double below, double eta1)
    {
        var bar = Pulled with { Level = (above.mm, below.mm) };

        Assert.Equal(LengthOf(Pulled) / eta1, LengthOf(bar), 1e-9);
        Assert.Equal(LengthOf(Pulled), LengthOf(bar, new Ec2Bond { Conditions = Ec2BondConditions.Good }), 1e-9);
        Assert.Equal(LengthOf(Pulled) / 0.7, LengthOf(bar, new Ec2Bond { Conditions = Ec2BondConditions.Poor }), 1e-9);
    }

    [Fact]
    public void Plain_bars_are_not_covered() =>
        Assert.Throws<NotCoveredException>(() => LengthOf(Pulled with { Steel = Dbn.Rebar("A240C") }));

    [Fact]
    public void The_check_compares_the_longest_bar_with_the_length_provided()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C25/30"))
            .WithBars(Steel, Bars.Corners(16.mm, 33.mm));
        var yielding = 0.99 * beam.Capacity();
        var check = new Ec2Anchorage { Provided = 700.mm };

        Assert.Equal(591.3 / 700, check.Run(beam, yielding).Utilisation, 2e-4);
        Assert.Equal(591.3 / 0.7 / 700, check.Run(beam, -yielding).Utilisation, 2e-4);
        Assert.Contains("beyond the resistance", check.Run(beam, 2 * yielding).Governs);
        Assert.Contains("591.", new Ec2Anchorage().Run(beam, yielding).Governs);
        Assert.Equal(Verdict.NotCovered, new Ec2Anchorage().Run(beam, yielding).Verdict);
    }

    private static double LengthOf(AnchoredBar bar, Ec2Bond? bond = null) =>
        (bond ?? new Ec2Bond()).AnchorageLength(Calculation.Unrecorded(), bar).Value;

    // 8.9 by hand: Øn = 28.28 mm, lb,rqd = 1010.9 mm and α2 = 0.991.
    [Fact]
    public void Touching_bars_are_anchored_as_one()
    {
        var beam = Bundled(40, 60);
        Assert.Equal(1002, new Ec2Anchorage { Provided = 1.m }.Run(beam, 0.99 * beam.Capacity())["l_req"].Value, 0.5);
        Assert.Contains("bundle", new Ec2Anchorage { Provided = 3.m }.Run(Bundled(40, 60, 80, 100), new(Mx: 50.kNm)).Governs);
    }

    [Fact]
    public void A_large_bar_is_warned_of_even_if_another_needs_more_length()
    {
        var beam = Bundled(40).WithBars(Steel, Bars.At(0.mm, 0.mm, 40.mm));
        var result = new Ec2Anchorage { Provided = 2.m }.Screen(beam, new Forces(Mx: 100.kNm));
        Assert.Contains(result.Warnings, warning => warning.Contains("8.8"));
    }

    // 20·σ/(4·2.4) over 250 mm, at the 385 MPa that an independent calculation gives the bottom bars.
    [Fact]
    public void A_models_negative_length_is_not_covered()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C30/37"))
            .WithBars(Steel, Bars.Bottom(4, 20.mm, 50.mm)).WithBars(Steel, Bars.Top(2, 12.mm, 45.mm));
        CheckResult Run(Func<Stress, Stress> stress) =>
            new Ec2Anchorage(new OfficeBond(stress)) { Provided = 250.mm }.Run(beam, new Forces(Mx: 190.kNm));

        Assert.Equal(3.21, Run(stress => stress.Abs()).Utilisation, 0.01);
        Assert.Equal(Verdict.NotCovered, Run(stress => stress).Verdict);
        Assert.Equal(Verdict.NotCovered, Run(stress => Stress.Max(stress, default)).Verdict);
        Assert.Equal(Verdict.NotCovered, Run(stress => stress * double.NaN).Verdict);
    }

    // The lap of 841 mm is that of report EUR 26566.
    [Theory]
    [InlineData(50, 841)]
    [InlineData(60, 901)]
    public void A_gap_above_50_mm_adds_itself_to_a_lap(double gap, double length)
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C25/30"))
            .WithBars(Steel, Bars.Bottom(2, 16.mm, 38.mm));
        var result = new Ec2Lap { Provided = 1.m, Gap = gap.mm }.Run(beam, 0.999 * beam.Capacity());

        Assert.Equal(length, result["l_req"].Value, 1.0);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_large_bar_at_full_stress_may_not_be_lapped_in_a_small_member()
    {
        var beam = Section.Of(Shape.Rectangle(400.mm, 800.mm), Ec2.Concrete("C30/37"))
            .WithBars(Steel, Bars.Bottom(2, 40.mm, 70.mm));
        Assert.Equal(1 / 0.8, new Ec2Lap { Provided = 5.m }.Run(beam, 0.999 * beam.Capacity()).Utilisation, 1e-9);
        Assert.True(new Ec2Lap { Provided = 5.m }.Run(beam, 0.5 * beam.Capacity()).Passed);
    }

    [Fact]
    public void Only_half_of_the_bars_of_two_layers_may_be_lapped_at_once()
    {
        var (beam, forces) = (Bundled(40).WithBars(Steel, Bars.Bottom(2, 20.mm, 90.mm, 40.mm)), new Forces(Mx: 100.kNm));

        Assert.Equal(2, new Ec2Lap { Provided = 2.m }.Run(beam, forces).Utilisation);
        Assert.True(new Ec2Lap { Provided = 2.m, LappedShare = 0.5 }.Run(beam, forces).Passed);
    }

    [Theory]
    [InlineData(25, 12, 1)]
    [InlineData(25, 12, -1)]
    [InlineData(12, 12, 1)]
    public void Thin_bars_make_a_second_layer_too(double outer, double inner, int sign)
    {
        BarLayout Layer(double diameter, double y) => Bars.Row(2, diameter.mm, (-100.mm, sign * y.mm), (100.mm, sign * y.mm));
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37"))
            .WithBars(Steel, Layer(outer, -250)).WithBars(Steel, Layer(inner, -190));

        Assert.Equal(2, new Ec2Lap { Provided = 2.m }.Run(beam, new Forces(Mx: sign * 50.kNm)).Utilisation);
    }

    /// <summary>A beam with bars of Ø20 at 40 mm from the soffit, and at these distances from each side.</summary>
    private static Section Bundled(params double[] distances) => distances.Aggregate(
        Section.Of(Shape.Rectangle(400.mm, 600.mm), Ec2.Concrete("C30/37")),
        (beam, distance) => beam.WithBars(Steel, Bars.Bottom(2, 20.mm, 40.mm, distance.mm)));

    private sealed class OfficeBond(Func<Stress, Stress> stress) : IBond
    {
        public string Name => "Office rule";

        public Term BondStress(Calculation sheet, AnchoredBar bar) => sheet.Given("f_b", 2.4.MPa);

        public Term AnchorageLength(Calculation sheet, AnchoredBar bar) =>
            sheet.Given("Ø", bar.Diameter) * sheet.Given("σ_s", stress(bar.Stress)) / (4 * BondStress(sheet, bar));
    }
}
