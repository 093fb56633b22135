namespace RcPlatform.Methods;

/// <summary>The widths that keep the steel safe (8.2.6): the stronger and thinner it is, the sooner it corrodes.</summary>
internal readonly record struct CrackLimits(Length LongTerm, Length ShortTerm)
{
    public static CrackLimits OrdinaryBars { get; } = new(0.3.mm, 0.4.mm);

    /// <summary>The strictest limits of some bars.</summary>
    public static CrackLimits Of(IEnumerable<Bar> bars) =>
        bars.Select(Of).Append(OrdinaryBars).MinBy(limits => limits.LongTerm.Millimetres);

    private static CrackLimits Of(Bar bar)
    {
        // Another code's tendon that states no strength is taken to be of the strongest kind.
        var strength = (bar.Material as IReinforcement)?.Fyk ?? (bar.InitialStrain < 0 ? Strongest : default);
        if (strength <= 600.MPa)
        {
            return OrdinaryBars;
        }

        bool isSensitive = strength > 1400.MPa || bar.Material is Sp63Rebar { Kind: Sp63BarKind.Strand };
        bool isThick = bar.Diameter is { } diameter && diameter >= 12.mm;
        return isSensitive && !isThick ? new(0.1.mm, 0.2.mm) : new(0.2.mm, 0.3.mm);
    }

    private static Stress Strongest => 2000.MPa;
}
