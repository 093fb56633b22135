namespace RcPlatform.Methods;

/// <summary>The nominal and the design N-M curve in the direction of a load's moment, with the cap and the load.</summary>
internal static class InteractionChart
{
    // The design curve has corners where the nominal one has none, so it needs more than the usual points.
    private const int Points = 200;

    public static Chart Of(AciSection section, Forces load)
    {
        var direction = load.My == default ? default : load.Mx == default ? 90.deg : load.Direction;
        string axis = load.My == default ? "Mx" : load.Mx == default ? "My" : $"M at {direction.ToString("F1")}";
        (double X, double Y) Point(Forces each) => (each.MomentTowards(direction) / 1.kNm, each.N / 1.kN);

        // φ changes along the curve, so each point is the check's own answer on that ray.
        var nominal = section.Nominal.InteractionCurve(direction, Points);
        var design = nominal.Where(each => each != default).Select(each => each / DesignStrength.Utilisation(section, each));
        (double X, double Y)[] outer = [.. nominal.Select(Point)];
        double cap = DesignStrength.Cap(Calculation.Unrecorded(), section).As<Force>() / 1.kN;
        return new Chart("Nominal and design interaction", $"{axis} (kNm)", "P (kN)")
            .WithLine("design", design.Select(Point))
            .WithDashedLine("nominal", outer)
            .WithDashedLine("cap", [(outer.Min(point => point.X), cap), (outer.Max(point => point.X), cap)])
            .WithPoints("load", [Point(load)]);
    }
}
