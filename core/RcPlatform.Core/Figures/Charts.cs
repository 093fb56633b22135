namespace RcPlatform;

/// <summary>The usual charts of a section, for checks and scripts.</summary>
public static class Charts
{
    /// <summary>A law's stress against its strain.</summary>
    public static Chart Law(IMaterialLaw law)
    {
        const int Samples = 80;
        double reach = Require.NotNull(law).Breakpoints.Select(Math.Abs).Append(0.0005).Max();
        bool tension = law.StressAt(Math.Max(law.MinStrain, -1e-6)) != default;
        double from = double.IsFinite(law.MinStrain) ? law.MinStrain : tension ? -3 * reach : 0;
        double to = double.IsFinite(law.MaxStrain) ? law.MaxStrain : 3 * reach;
        var strains = Enumerable.Range(0, Samples + 1).Select(i => from + (to - from) * i / Samples)
            .Concat(law.Breakpoints.SelectMany(strain => new[] { strain - 1e-12, strain + 1e-12 }))
            .Select(strain => Math.Clamp(strain, from, to)).Distinct().Order();
        return new Chart($"Stress-strain law: {law.Name}", "ε (‰)", "σ (MPa)")
            .WithLine(law.Name, strains.Select(strain => (strain * 1e3, law.StressAt(strain) / 1.MPa)));
    }

    /// <summary>The moment-curvature curve at a load's axial force and direction, with cracking, yield and peak marked.</summary>
    public static Chart MomentCurvature(Section section, Forces load)
    {
        var curve = Require.NotNull(section).MomentCurvature(load.N, load.Direction);
        (double X, double Y) Point(SectionState state) =>
            ((state.Plane.Kx * load.Direction.Cos + state.Plane.Ky * load.Direction.Sin) / 1.perM,
                Along(state.Forces, load.Direction));

        (double X, double Y)[] line = [.. curve.Points.Select(Point)];
        var chart = new Chart($"Moment-curvature at N = {load.N}", "κ (1/m)", "M (kNm)").WithLine("section", line);
        if (load.M != default)
        {
            chart = chart.WithDashedLine("load", [(line[0].X, load.M / 1.kNm), (line[^1].X, load.M / 1.kNm)]);
        }

        (string Name, SectionState? State)[] marks = [("cracking", curve.Cracking), ("yield", curve.Yield), ("peak", curve.Peak)];
        return marks.Aggregate(chart, (sum, mark) => mark.State is null ? sum : sum.WithPoints(mark.Name, [Point(mark.State)]));
    }

    /// <summary>The N-M curve in the direction of the load's moment, with the load on it.</summary>
    public static Chart Interaction(Section section, Forces load)
    {
        var (direction, label) = load.My == default ? (0.deg, "Mx (kNm)")
            : load.Mx == default ? (90.deg, "My (kNm)")
            : (load.Direction, $"M at {load.Direction.ToString("F1")} (kNm)");
        (double X, double Y) Point(Forces forces) => (Along(forces, direction), forces.N / 1.kN);
        return new Chart("N-M interaction", label, "N (kN)")
            .WithLine("resistance", Require.NotNull(section).InteractionCurve(direction).Select(Point))
            .WithPoints("load", [Point(load)]);
    }

    /// <summary>The Mx-My contour at the load's axial force, with the load on it.</summary>
    public static Chart Contour(Section section, Forces load)
    {
        static (double X, double Y) Point(Forces forces) => (forces.My / 1.kNm, forces.Mx / 1.kNm);
        return new Chart($"Mx-My interaction at N = {load.N}", "My (kNm)", "Mx (kNm)") { EqualScales = true }
            .WithLine("resistance", Require.NotNull(section).InteractionContour(load.N).Select(Point))
            .WithPoints("load", [Point(load)]);
    }

    private static double Along(Forces forces, Angle direction) =>
        forces.MomentTowards(direction) / 1.kNm;
}
