namespace RcPlatform.Hosting;

/// <summary>The slips that show only in what a check was given.</summary>
internal static class CheckSlips
{
    /// <summary>Beyond any wall, deck or tower, and below what millimetres typed as metres give.</summary>
    public static Length LongestSide => 100.m;

    private static Length ShortestSide => 10.mm;

    private static Area LargestArea => 400.m2;

    public static void Warn(string title, CheckResult result, RunWarnings warnings)
    {
        if (HasNoForces(result))
        {
            warnings.AddHere(SlipIds.NoForces, $"'{title}' is checked with no forces, so its pass says nothing. "
                + "Give them, as in new Forces(Mx: 180.kNm), or see why they come to zero.");
        }

        Warn(title, result.Section, warnings);
    }

    public static void Warn(string title, Section section, RunWarnings warnings)
    {
        var bounds = section.Bounds;
        var side = Length.Max(bounds.Width, bounds.Height);
        bool isUnlikely = side >= LongestSide || side < ShortestSide
            || (bounds.Width * bounds.Height > LargestArea && section.Gross.Area > LargestArea);
        if (isUnlikely && !warnings.HasMet(SlipIds.UnlikelySize))
        {
            warnings.AddHere(SlipIds.UnlikelySize, $"The section of '{title}' measures {bounds.Width} by {bounds.Height}, "
                + "which is unlikely. Check the units: .m is metres and .mm is millimetres.");
        }
    }

    /// <summary>Prestress, or a check's own loads, can load a section that is given no forces.</summary>
    private static bool HasNoForces(CheckResult result) =>
        result is { Passed: true, Utilisation: 0 } && result.Forces == default && result.Check.Judges != default
        && result.Section.Bars.All(bar => bar.InitialStrain == 0);
}
