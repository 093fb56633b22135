namespace RcPlatform.Methods;

/// <summary>The paper's tables 1 and 3, computed for any class and any beam.</summary>
public static class DbnTables
{
    private const int Points = 10;

    // A stretch that no bar survives bounds the search for equilibrium.
    private const double GreatestStretch = 1;

    /// <summary>Table 1: F_A and F_AM of equations (3) and (4), for every class.</summary>
    public static Table Integrals() => new(
        "Values for estimating the tension bars",
        ["Class", "fcd (MPa)", "εc1 (‰)", "εcu1 (‰)", "F_A", "F_AM"],
        Dbn.Concretes.Names.Select(name => Dbn.Concretes[name]).Select(object?[] (concrete) =>
        [
            concrete.Name, concrete.Fcd / 1.MPa, 1e3 * concrete.PeakStrain, 1e3 * concrete.UltimateStrain,
            Integral(concrete, order: 1), Integral(concrete, order: 2),
        ]));

    /// <summary>The state in pure bending about x, with the design laws, at a strain of the compressed face.</summary>
    /// <param name="beam">A section that is symmetric about its vertical axis.</param>
    /// <param name="faceStrain">The strain, as a plain ratio.</param>
    /// <param name="hogging">Whether the compressed face is the soffit.</param>
    /// <exception cref="NotCoveredException">A material passes its strain limit, or there is no equilibrium.</exception>
    public static SectionState StateAt(Section beam, double faceStrain, bool hogging = false)
    {
        var design = Require.NotNull(beam).ForStrength();
        Require.Between(faceStrain, 1e-6, 0.1);
        var (up, face) = (hogging ? -1 : 1, design.Reach(hogging ? 180.deg : 0.deg).Max);
        StrainPlane Plane(double stretch)
        {
            var curvature = (faceStrain + stretch) / design.Bounds.Height;
            return new(faceStrain - curvature * face, Kx: up * curvature);
        }

        double Unbalanced(double stretch) => design.Resultant(Plane(stretch)).N / 1.N;
        if (Unbalanced(-faceStrain) < 0 || Unbalanced(GreatestStretch) > 0)
        {
            throw new NotCoveredException($"At {Unit.Permille.Format(faceStrain)} the bars do not balance the concrete.");
        }

        var state = design.StateAt(Plane(Numerics.Root(Unbalanced, -faceStrain, GreatestStretch)));
        RequireAdmissible(state, faceStrain);
        return state;
    }

    /// <summary>Table 3: the states of <see cref="StateAt"/>; by default at ten equal steps up to the strain limit.</summary>
    public static Table States(Section beam, IEnumerable<double>? faceStrains = null, bool hogging = false)
    {
        var concrete = Require.NotNull(beam).Parts[0].Material as DbnConcrete
            ?? throw new NotCoveredException($"The table of states needs a DBN concrete, but this is {beam}.");
        double limit = beam.ForStrength().Parts[0].Law.MaxStrain;
        var (rows, warnings) = (new List<object?[]>(), new List<string>());
        foreach (double strain in faceStrains ?? Enumerable.Range(1, Points).Select(point => limit * point / Points))
        {
            try
            {
                rows.Add(Row(StateAt(beam, strain, hogging), strain, concrete.PeakStrain));
            }
            catch (NotCoveredException reason)
            {
                warnings.Add(reason.Message);
            }
        }

        string[] columns = ["εc(1) (‰)", "εc(2) (‰)", "Curvature (1/m)", "γ", "x (mm)", "Relative curvature (1/m)", "M (kNm)"];
        return new Table("States of the section by its face strain", columns, rows) { Warnings = [.. warnings.Distinct()] };
    }

    private static double Integral(DbnConcrete concrete, int order) =>
        Equations.Integral(concrete, concrete.UltimateStrain / concrete.PeakStrain, order).Value;

    private static object?[] Row(SectionState state, double faceStrain, double peakStrain) =>
    [
        1e3 * faceStrain, 1e3 * state.Parts.Min(part => part.MinStrain), state.Plane.K / 1.perM, faceStrain / peakStrain,
        state.NeutralAxis?.Depth / 1.mm, state.Plane.K / 1.perM / peakStrain, state.Forces.Mx / 1.kNm,
    ];

    private static void RequireAdmissible(SectionState state, double faceStrain)
    {
        const double Rounding = 1 + 1e-9;
        var broken = state.Parts.FirstOrDefault(part => part.MaxStrain > Rounding * part.Part.Law.MaxStrain)?.Part.Material
            ?? state.Bars.FirstOrDefault(bar => bar.Strain < Rounding * bar.Bar.Law.MinStrain)?.Bar.Material;
        if (broken is not null)
        {
            throw new NotCoveredException($"At {Unit.Permille.Format(faceStrain)}, {broken.Name} is past its limit.");
        }

        if (state.Forces.My.Abs() > 1e-3 * state.Forces.Mx.Abs())
        {
            throw new NotCoveredException("The states keep the neutral axis level, so the section must be symmetric about y.");
        }
    }
}
