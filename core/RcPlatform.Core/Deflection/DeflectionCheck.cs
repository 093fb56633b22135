namespace RcPlatform;

/// <summary>
/// A beam's greatest deflection against a limit. The check's forces are the service forces where the moment is greatest,
/// usually <see cref="Beam.PeakForces"/>; other moments scale the loads, as <see cref="Beam.LoadedTo"/> does.
/// </summary>
public sealed record DeflectionCheck : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => Duration == LoadDuration.LongTerm ? "Long-term deflection" : "Short-term deflection";

    /// <summary>The span and its loads. Without loads it carries the uniform load that gives the check's moments.</summary>
    public required Beam Beam { get; init => field = Require.NotNull(value, nameof(Beam)); }

    /// <summary>How long the load acts; long-term by default.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <summary>The deflection allowed; by default the span, or the cantilever's length, over 250.</summary>
    public Length Limit
    {
        get => field != default ? field : Beam.Span / 250;
        init => field = Require.Positive(value, nameof(Limit));
    }

    /// <summary>Whether concrete in tension counts, as it does by default. If not, the beam is cracked from end to end.</summary>
    public bool TensionStiffening { get; init; } = true;

    /// <summary>
    /// The same span under a greater load that came first, such as the characteristic one, and left its cracks.
    /// </summary>
    public Beam? CrackedBy { get; init; }

    /// <summary>The share of the forces that is sustained in a long-term deflection; by default all of them.</summary>
    public double LongTermShare { get; init => field = Require.Between(value, 0, 1, nameof(LongTermShare)); } = 1;

    /// <summary>The rule for curvature; by default that of the concrete's own code.</summary>
    public ICurvatureModel? Model { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var member = MemberUnder(section, forces.WithoutNoise(section));
        var (beam, peak) = (member.Beam, member.PeakForces);
        sheet.Heading($"{Name} of a {beam}");
        sheet.Given("L", beam.Span, beam.IsCantilever ? "length" : "span", unit: Unit.m);
        sheet.Given("N", peak.N, "axial force, compression positive");
        sheet.Found("M_x", peak.Mx, "at the section with the greatest moment");
        sheet.Found("M_y", peak.My, "at the same section");
        sheet.Show(() => new Table("Loads", ["Load", "From (m)", "To (m)", "Direction"], beam.Loads.Select(load => load.Row())));
        WarnOfAssumptions(section, peak, sheet);

        var shape = new DeflectedShape(new ElasticLine(beam, MemberCurvature.Of(sheet, member, Model)));
        sheet.Heading("Deflection");
        sheet.Note("The curvature along the beam is integrated twice. Shear deformation is not included.");
        sheet.Found("x_f", shape.PositionOfMax, "where the deflection is greatest", unit: Unit.m);
        var f = sheet.Found("f", shape.Max, "greatest deflection");
        var limit = sheet.Given("f_lim", Limit, $"deflection allowed, L/{Notation.Number(beam.Span / Limit, 3)}");
        sheet.Criterion("η", f / limit, "deflection");
        sheet.Show(() => shape.ToChart());
    }

    private BentMember MemberUnder(Section section, Forces forces)
    {
        var beam = Require.NotNull(Beam).LoadedTo(forces);
        return new BentMember(section, beam, forces.N, Duration)
        {
            TensionStiffening = TensionStiffening,
            CrackedBy = CrackedBy is { } earlier ? TurnedWith(beam, earlier) : null,
            LongTermShare = Duration == LoadDuration.LongTerm ? LongTermShare : 1,
        };
    }

    /// <summary>The earlier load keeps its size, and turns as the beam's own loads were turned to the check's moments.</summary>
    private Beam TurnedWith(Beam loaded, Beam earlier)
    {
        var peak = earlier.PeakForces;
        if (earlier.Span != loaded.Span || earlier.IsCantilever != loaded.IsCantilever || peak.M == default)
        {
            throw new InputException(
                $"'{nameof(CrackedBy)}' must be the same {loaded} with a load on it, but it is a {earlier} "
                + $"with a greatest moment of {peak.M}.");
        }

        var original = Beam.PeakForces.M == default ? peak : Beam.PeakForces;
        var direction = peak.Direction + loaded.PeakForces.Direction - original.Direction;
        return loaded.PeakForces.M == default
            ? earlier
            : earlier.LoadedTo(Forces.Bending(peak.M, direction));
    }

    private void WarnOfAssumptions(Section section, Forces peak, Calculation sheet)
    {
        sheet.WarnOfUnusedLaws(section);
        if (Duration == LoadDuration.ShortTerm && LongTermShare != 1)
        {
            sheet.Warn($"{nameof(LongTermShare)} is not used: the deflection is a short-term one.");
        }

        var own = Beam.PeakForces;
        if (own.M != default && (peak - own).M > 1e-3 * own.M)
        {
            sheet.Warn($"The beam's loads give Mx = {own.Mx} and My = {own.My}. They were scaled to the check's moments.");
        }

        if (peak.N > default(Force))
        {
            sheet.Warn("The axial force's second-order moment is not included.");
        }

        // A linear law has no resistance to exceed.
        var ultimate = section.For(Purpose.Ultimate);
        if (ultimate.Parts.Any(part => double.IsFinite(part.Law.MaxStrain)) && ultimate.Utilisation(peak) > CheckResult.PassLimit)
        {
            sheet.Warn("The service forces exceed the section's design resistance.");
        }
    }
}
