namespace RcPlatform.Methods;

/// <summary>
/// The control of cracks in skew bending by a greatest bar stress: the paper's step 3.1. The corner bar's stress is the sum
/// from each plane alone (7). That of the general model stands beside it, and the larger decides.
/// </summary>
public sealed record BiaxialBarStress : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Bar stress in skew bending by design resistances";

    /// <summary>σs,max: the stress at which your code keeps cracks narrow enough, for the bars' diameter or spacing.</summary>
    public required Stress Limit { get; init => field = Require.Positive(value, nameof(Limit)); }

    /// <summary>How long the forces act; long-term by default.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        SkewRectangle.RequireScope(section, forces);
        sheet.WarnOfUnusedLaws(section);
        var planes = SkewRectangle.Planes(section, forces);
        var limit = sheet.Given("σ_s,max", Limit, "stress allowed", "step 3.1");
        var state = section.For(Duration.ToPurpose()).Solve(forces);
        if (state.Bars.Any(bar => bar.Strain < 0 && bar.HasYielded))
        {
            sheet.Fail("Bars yield in service, so nothing limits the cracks.");
            return;
        }

        var general = sheet.Found("σ_gen", state.BarTension(), "tension in the most stretched bar of the cracked section");
        sheet.Criterion("η", general / limit, "bar stress by the general model");
        if (planes.Length > 0 && CornerStress.Sum(sheet, planes, state, Duration) is { } sum)
        {
            sheet.Criterion("η_m", Term.Max(sum, 0) / limit, "bar stress by the method of design resistances", "step 3.1");
        }
    }
}
