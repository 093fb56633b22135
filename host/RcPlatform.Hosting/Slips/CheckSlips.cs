namespace RcPlatform.Hosting;

/// <summary>The slips that show only in what a check was given.</summary>
internal static class CheckSlips
{
    /// <summary>A utilisation that prints as 0.00.</summary>
    private const double Unused = 0.005;

    /// <summary>Beyond any wall, deck or tower, and below what millimetres typed as metres give.</summary>
    public static Length LongestSide => 100.m;

    private static Length ShortestSide => 10.mm;

    private static Moment SlightestMoment => 0.005.kNm;

    private static Area LargestArea => 400.m2;

    public static void Warn(string title, CheckResult result, RunWarnings warnings)
    {
        if (HasNoForces(result))
        {
            warnings.AddHere(SlipIds.NoForces, $"'{title}' is checked with no forces, so its pass says nothing. "
                + "Give them, as in new Forces(Mx: 180.kNm), or see why they come to zero.");
        }
        else if (HasNextToNoForces(result))
        {
            warnings.AddHere(SlipIds.NoForces, $"'{title}' is checked with next to no forces: {result.Forces}. "
                + "Check the units: a kNm is a million Nmm.");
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

    /// <summary>A moment in kNm that was written as Nmm. No member is designed for less than a hand can apply.</summary>
    private static bool HasNextToNoForces(CheckResult result) =>
        result is { Passed: true, Utilisation: < Unused, Forces: var forces } && forces.M > 0.kNm && forces.M < SlightestMoment
        && forces with { Mx = default, My = default } == default;

    /// <summary>Prestress, or a check's own loads, can load a section that is given no forces.</summary>
    private static bool HasNoForces(CheckResult result) =>
        result is { Passed: true, Utilisation: 0 } && result.Forces == default && result.Check.Judges != default
        && result.Section.Bars.All(bar => bar.InitialStrain == 0);
}
