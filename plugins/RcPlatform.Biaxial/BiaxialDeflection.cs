using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// The deflection of a rectangular beam in skew bending, from each plane's curvature alone (8, 9). The core's
/// <see cref="DeflectionCheck"/> is worked beside it, takes its forces in the same way, and the larger deflection decides.
/// </summary>
public sealed record BiaxialDeflection : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Deflection in skew bending by design resistances";

    /// <summary>The span and its loads. Without loads it carries the uniform load that gives the check's moments.</summary>
    public required Beam Beam { get; init => field = Require.NotNull(value, nameof(Beam)); }

    /// <summary>How long the load acts; long-term by default.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <summary>The deflection allowed; by default the span, or the cantilever's length, over 250.</summary>
    public Length? Limit { get; init => field = value is { } limit ? Require.Positive(limit, nameof(Limit)) : null; }

    /// <summary>The same span under a greater load that came first. It acts on the general model's deflection.</summary>
    public Beam? CrackedBy { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        SkewRectangle.RequireScope(section, forces);
        var general = new DeflectionCheck { Beam = Beam, Duration = Duration, CrackedBy = CrackedBy };
        general = Limit is { } allowed ? general with { Limit = allowed } : general;
        general.Calculate(section, forces, sheet);
        var beam = Beam.LoadedTo(forces.WithoutNoise(section));
        SkewRectangle.NoteZone(sheet, section.For(Duration.ToPurpose()).Solve(beam.PeakForces));

        sheet.Heading("Each plane alone, cracked from end to end and without shrinkage");
        Curvatures(sheet, section, beam.PeakForces);
        sheet.Note("These are the curvatures at the greatest moment. Along the beam they are integrated by Simpson's rule.");
        var shape = beam.Deflection(moments => Curvatures(Calculation.Unrecorded(), section, moments));
        var (down, left) = shape.At(shape.PositionOfMax);
        var fh = sheet.Found("f_h", down.Abs(), "deflection in the plane of Mx");
        var fb = sheet.Found("f_b", left.Abs(), "deflection in the plane of My");
        var f = sheet.Let("f_m", Sqrt(Pow(fh, 2) + Pow(fb, 2)), Unit.mm, "deflection by the method", "(8)");
        var limit = sheet.Given("f_lim", general.Limit, "deflection allowed");
        sheet.Criterion("η_m", f / limit, "deflection by the method of design resistances");
    }

    private StrainPlane Curvatures(Calculation sheet, Section section, Forces forces)
    {
        var both = default(StrainPlane);
        foreach (var plane in SkewRectangle.Planes(section, forces))
        {
            var curvature = Math.Sign(plane.MomentOf(forces) / 1.Nmm) * plane.Curvature(sheet, forces, Duration).As<Curvature>();
            both += new StrainPlane(Kx: curvature * plane.Direction.Cos, Ky: curvature * plane.Direction.Sin);
        }

        return both;
    }
}
