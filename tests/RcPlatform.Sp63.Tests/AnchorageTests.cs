namespace RcPlatform.Methods.Tests;

// Expected values: 10.3.24 to 10.3.30, worked independently for B25.
public class AnchorageTests
{
    private static readonly Sp63Concrete B25 = Sp63.Concrete("B25");
    private static readonly Section Plain = Section.Of(Shape.Rectangle(300.mm, 500.mm), B25);

    [Theory]
    [InlineData("A500", 20, -100, 300)]
    [InlineData("A500", 12, -50, 200)]
    [InlineData("A500", 36, -435, 435 * 36 / (4 * 2.5 * 0.9 * 1.05))]
    [InlineData("B500", 10, -415, 415 * 10 / (4 * 2 * 1.05))]
    [InlineData("A240", 10, -210, 210 * 10 / (4 * 1.5 * 1.05))]
    public void A_bar_has_the_reference_length(string steel, double diameter, double stress, double length)
    {
        var bar = new AnchoredBar(diameter.mm, stress.MPa, 30.mm, B25, Sp63.Rebar(steel));
        Assert.Equal(length, new Sp63Bond().AnchorageLength(Calculation.Unrecorded(), bar).Value, 0.5);
    }

    [Fact]
    public void A_lap_is_interpolated_between_half_of_the_bars_and_all()
    {
        var beam = Plain.WithBars(Specimens.A500, Bars.Bottom(3, 20.mm, 50.mm));
        var result = new Sp63Lap { Provided = 1.m, LappedShare = 0.75 }.Run(beam, 0.999 * beam.Capacity());

        Assert.Equal(1.326, result.Utilisation, 5e-4);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_lightly_stressed_bar_of_12_mm_fails_in_170_mm() => Assert.Equal(
        200 / 170.0,
        new Sp63Anchorage { Provided = 170.mm }
            .Run(Plain.WithBars(Specimens.A500, Bars.Bottom(3, 12.mm, 50.mm)), new Forces(Mx: 10.kNm)).Utilisation,
        1e-9);
}
