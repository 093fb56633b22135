namespace RcPlatform.Hosting.Tests;

/// <summary>An application's own service.</summary>
internal sealed class OwnBond : IBond
{
    public string Name => "Company rule";

    public Term BondStress(Calculation sheet, AnchoredBar bar) => sheet.Given("f_b", 3.MPa);

    public Term AnchorageLength(Calculation sheet, AnchoredBar bar) => sheet.Given("l_b", 1.m);
}
