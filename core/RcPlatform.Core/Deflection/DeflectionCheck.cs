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

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var beam = Require.NotNull(Beam).LoadedTo(forces);
        var peak = beam.PeakForces with { N = forces.N };
        sheet.Heading($"{Name} of a {beam}");
        sheet.Given("L", beam.Span, beam.IsCantilever ? "length" : "span", unit: Unit.m);
        sheet.Given("N", peak.N, "axial force, compression positive");
        sheet.Found("M_x", peak.Mx, "at the section with the greatest moment");
        sheet.Found("M_y", peak.My, "at the same section");
        sheet.Show(() => new Table("Loads", ["Load", "From (m)", "To (m)", "Direction"], beam.Loads.Select(load => load.Row())));
        WarnOfAssumptions(section, peak, sheet);

        var shape = beam.Deflection(section, Duration, forces.N, TensionStiffening);
        var position = shape.PositionOfMax;
        new MeanCurvature(section, Duration, TensionStiffening).Explain(sheet, peak);
        sheet.Note("This curvature is found along the beam and integrated twice. Shear and shrinkage are not included.");
        sheet.Found("x_f", position, "where the deflection is greatest", unit: Unit.m);
        var f = sheet.Found("f", shape.Max, "greatest deflection");
        var limit = sheet.Given("f_lim", Limit, $"deflection allowed, L/{Notation.Number(beam.Span / Limit, 3)}");
        sheet.Criterion("η", f / limit, "deflection");
        sheet.Show(() => shape.ToChart());
    }

    private void WarnOfAssumptions(Section section, Forces peak, Calculation sheet)
    {
        var own = Beam.PeakForces;
        if (own.M != default && (peak - own).M > 1e-3 * own.M)
        {
            sheet.Warn($"The beam's loads give Mx = {own.Mx} and My = {own.My}. They were scaled to the check's moments.");
        }

        if (peak.N > default(Force))
        {
            sheet.Warn("The axial force's second-order moment is not included.");
        }

        if (section.For(Purpose.Ultimate).Utilisation(peak) > CheckResult.PassLimit)
        {
            sheet.Warn("The service forces exceed the section's design resistance.");
        }
    }
}
