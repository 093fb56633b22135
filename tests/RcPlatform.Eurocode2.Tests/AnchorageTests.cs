namespace RcPlatform.Methods.Tests;

public class AnchorageTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly AnchoredBar Pulled = new(16.mm, -Steel.Fyd, 25.mm, Ec2.Concrete("C25/30"), Steel);

    // The input is from XC's verification tests.
    [Theory]
    [InlineData(8, 226.0)]
    [InlineData(16, 591.3)]
    [InlineData(25, 1009.0)]
    [InlineData(40, 1754.7)]
    public void A_straight_bar_has_the_reference_length(double diameter, double length) =>
        Assert.Equal(length, LengthOf(Pulled with { Diameter = diameter.mm }), 0.1);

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
}
