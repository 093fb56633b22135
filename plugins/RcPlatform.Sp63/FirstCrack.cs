namespace RcPlatform.Methods;

/// <summary>
/// Whether some forces crack a section, and the state just before they do: what widths and curvatures start from.
/// </summary>
/// <param name="Cracks">Whether they crack it.</param>
/// <param name="Before">
/// The uncracked state in which the cracked face reaches its limit; null if the section crushes first.
/// </param>
internal sealed record FirstCrack(bool Cracks, SectionState? Before)
{
    /// <summary>One method for every direction, so that a small second moment makes a small difference.</summary>
    private static readonly Sp63Cracking Default = new(CrackingMethod.ElasticPlastic) { TakesSkewMoments = true };

    public static FirstCrack Of(Section section, Forces forces, Sp63Cracking? given, Calculation sheet)
    {
        var cracking = given ?? Default;
        forces = forces.WithoutNoise(section);
        var onset = cracking.Work(section, forces, sheet, judge: false);
        if (onset.Utilisation <= 1)
        {
            return new(Cracks: false, onset.State);
        }

        if (onset.IsCrushing)
        {
            throw new NotCoveredException($"The rules for a cracked section do not hold here: {onset.Governs}.");
        }

        bool isCrackedByTheMoment = double.IsFinite(onset.Utilisation.Value) && forces.M != default;
        if (onset.State is { } state && (isCrackedByTheMoment || cracking.Method != CrackingMethod.ElasticPlastic))
        {
            return new(Cracks: true, state);
        }

        sheet.Note(
            "The axial force or the prestress cracks this face by itself. It starts to crack under these forces:", "8.2.18");
        var before = TransformedSection.Of(section, cracking.TakesSkewMoments).JustCracking(forces, cracking.PlasticFactor);
        sheet.Found("N_0", before.Forces.N, "axial force");
        sheet.Found("M_x,0", before.Forces.Mx, "moment about x");
        sheet.Found("M_y,0", before.Forces.My, "moment about y");
        return new(Cracks: true, before);
    }

    /// <summary>A bar's strain beyond any prestrain; zero if the concrete beside it is compressed.</summary>
    public static double Stretch(SectionState state, Bar bar) => Math.Max(0, -state.StrainAt(bar.X, bar.Y));

    /// <summary>A bar's stretch just after cracking, in the section of a cracked state; null if that cannot be found.</summary>
    public double? StretchAfter(SectionState cracked, Bar bar)
    {
        if (Before is null)
        {
            return null;
        }

        // A light face may yield under forces that never act. That would stretch this bar, and so narrow its cracks.
        double? StretchUnder(Forces forces)
        {
            var state = cracked.Section.Solve(forces);
            bool isLinear = state.Outcome == Outcome.Equilibrium && !state.Bars.Any(each => each.HasYielded);
            state = isLinear ? state : cracked.Section.Elastic(cracked: true).Solve(forces);
            return state.Outcome == Outcome.Equilibrium ? Stretch(state, bar) : null;
        }

        var (atCracking, full) = (Before.Forces, cracked.Forces.WithoutNoise(cracked.Section));
        if (atCracking.N >= default(Force) || full.N >= atCracking.N)
        {
            return StretchUnder(atCracking);
        }

        // A tie cracks at Ncrc, with its moment or without; the lesser stress gives the wider crack.
        var (alone, withMoment) = (StretchUnder(atCracking), StretchUnder(full * (atCracking.N / full.N)));
        return alone is { } first && withMoment is { } second ? Math.Min(first, second) : null;
    }
}
