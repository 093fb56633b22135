namespace RcPlatform.Methods;

/// <summary>The sizes at which rules turn, by their inch-pound numbers. The editions round a diameter differently.</summary>
internal static class NumberedBars
{
    private static readonly Dictionary<int, (Length InchPound, Length Metric)> ByNumber = new()
    {
        [3] = Of("#3", "#10"),
        [4] = Of("#4", "#13"),
        [6] = Of("#6", "#19"),
        [10] = Of("#10", "#32"),
    };

    /// <summary>The diameter of that size in the edition of some links.</summary>
    public static Length Diameter(int number, LinkSet links) =>
        AciSection.Steel(links).Edition.Either(ByNumber[number].InchPound, ByNumber[number].Metric);

    /// <summary>Whether a bar is thicker than that size in both editions.</summary>
    public static bool IsAbove(Length diameter, int number) =>
        diameter.Exceeds(Length.Max(ByNumber[number].InchPound, ByNumber[number].Metric));

    private static (Length, Length) Of(string inchPound, string metric) =>
        (Aci.Bar(inchPound).Diameter, Aci.Bar(metric, AciEdition.Metric).Diameter);
}
