namespace RcPlatform.Methods.Tests;

public class AnchorageTests
{
    // By hand: Ø·fyd/(4·2.25·fctk/1.5), with a cover of one diameter, which does not help.
    private const double Basic = 16 * (500 / 1.15) / (4 * 2.25 * 1.8 / 1.5);

    private static readonly Section Beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"))
        .WithBars(Dbn.Rebar("A500C"), Bars.Bottom(3, 16.mm, 24.mm));

    [Fact]
    public void Anchorage_and_laps_have_their_lengths_and_cite_their_own_code()
    {
        var forces = 0.99 * Beam.Capacity();
        var anchorage = new DbnAnchorage { Provided = 1.m }.Run(Beam, forces);
        var lap = new DbnLap { Provided = 1.m, Bond = new() { GoodConditions = false } }.Run(Beam, forces);

        Assert.Equal(Basic, anchorage["l_req"].Value, 1e-6);
        Assert.Equal(1.5 * Basic / 0.7, lap["l_req"].Value, 1e-6);
        Assert.Empty(anchorage.Warnings.Concat(lap.Warnings));
        Assert.All(anchorage.Steps.Concat(lap.Steps), step => Assert.Matches("^(DSTU|$)", step.Clause));
    }

    [Fact]
    public void An_FRP_bar_is_not_covered()
    {
        var beam = Beam.WithBars(Dbn.CompositeBar("glass", 800.MPa, 1.5, 50.GPa), Bars.Bottom(2, 12.mm, 80.mm));
        Assert.Contains("steel bars only", new DbnAnchorage { Provided = 1.m }.Run(beam, new Forces(Mx: 10.kNm)).Governs);
    }
}
