namespace RcPlatform.Methods;

/// <summary>
/// The crack width of a rectangle in skew bending, at the sum of the corner bar's stresses from each plane alone (7).
/// The width at the general model's stress is worked beside it, and the larger decides.
/// </summary>
public sealed record BiaxialCrackWidth : IDesignCheck
{
    private readonly ICrackWidth _model;

    /// <summary>The check with a design code's model of crack width.</summary>
    public BiaxialCrackWidth(ICrackWidth model) => _model = Require.NotNull(model);

    /// <inheritdoc/>
    public string Name => $"Crack width in skew bending, with {_model.Name}";

    /// <summary>The width allowed; 0.3 mm by default.</summary>
    public Length Limit { get; init => field = Require.Positive(value, nameof(Limit)); } = 0.3.mm;

    /// <summary>How long the forces act; long-term by default.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <summary>Whether a greater load or restraint has cracked the section, even if these forces would not.</summary>
    public bool AlreadyCracked { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        SkewRectangle.RequireScope(section, forces);
        var planes = SkewRectangle.Planes(section, forces);
        var limit = sheet.Given("w_max", Limit, "width allowed");

        sheet.Heading("At the general model's stress");
        var general = _model.CrackWidthUnder(sheet, section, forces, Duration, AlreadyCracked);
        sheet.Criterion("η", sheet.Let("w_gen", general, Unit.mm) / limit, "crack width by the general model");
        if (general.Value == 0 || planes.Length == 0)
        {
            return;
        }

        var state = section.For(Duration.ToPurpose()).Solve(forces);
        if (CornerStress.Sum(sheet, planes, state, Duration) is { } sum)
        {
            var own = _model.CheckedWidth(sheet, state, Stress.Max(sum.As<Stress>(), default), Duration);
            sheet.Criterion("η_m", sheet.Let("w_m", own, Unit.mm) / limit, "crack width by the method of design resistances");
        }
    }
}
