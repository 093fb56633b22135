namespace RcPlatform;

/// <summary>Link layouts, for <c>WithLinks</c>.</summary>
public static class Links
{
    /// <summary>
    /// Closed links round the bars, or hoops in a round section. They follow the outline (of a T, I or L: the web, at full
    /// depth) at the least cover of the bars there, less their own diameter.
    /// </summary>
    /// <param name="diameter">Their diameter or size.</param>
    /// <param name="spacing">From one link to the next, along the member.</param>
    /// <param name="legsAlongY">The legs that resist Vy. Those beyond the link's own two are cross-ties, which hold bars.</param>
    /// <param name="legsAlongX">Likewise the legs that resist Vx.</param>
    /// <param name="inclination">Of the legs along y to the member's axis, from 45° to 90°; upright by default.</param>
    public static LinkLayout Closed(
        BarSize diameter, Length spacing, int legsAlongY = 2, int legsAlongX = 2, Angle? inclination = null) =>
        new(diameter, spacing, nameof(spacing))
        {
            LegsAlongY = (int)Require.Between(legsAlongY, 2, SectionLimits.Bars),
            LegsAlongX = (int)Require.Between(legsAlongX, 2, SectionLimits.Bars),
            Inclination = inclination is { } angle ? Checked(angle) : 90.deg,
        };

    /// <summary>A spiral round the bars, about the middle of the outline.</summary>
    /// <param name="diameter">The diameter or size of its bar.</param>
    /// <param name="pitch">From one turn to the next.</param>
    public static LinkLayout Spiral(BarSize diameter, Length pitch) => new(diameter, pitch, nameof(pitch)) { IsSpiral = true };

    private static Angle Checked(Angle inclination) =>
        Require.Between(Math.Round(inclination / 1.deg, 9), 45, 90, "inclination in degrees").deg;
}
