using RcPlatform.Testing;

namespace RcPlatform.Methods.Tests;

public class BarConformanceTests
{
    private const string TopBars = "Bond is poor near the top of the concrete as it is cast.";

    private static readonly IEnumerable<Specimen> Members = Specimens.Of(Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"));

    [Fact]
    public void Anchorage() => new Conformance(() => new DbnAnchorage { Provided = 800.mm }, Members)
        .Except(Rule.UpsideDown, TopBars).Except(Rule.OnItsSide, TopBars).Except(Rule.Askew, TopBars)
        .Verify();

    [Fact]
    public void Laps_in_stated_bond_conditions() =>
        new Conformance(() => new DbnLap { Provided = 1.m, Bond = new() { GoodConditions = true } }, Members).Verify();
}
