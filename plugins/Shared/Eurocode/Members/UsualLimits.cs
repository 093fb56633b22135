namespace RcPlatform.Methods;

/// <summary>
/// The recommended limits of the detailing rules, and the warning for a changed limit that a check has no use for.
/// </summary>
internal sealed class UsualLimits : IDetailingLimits
{
    public static IDetailingLimits Instance { get; } = new UsualLimits();

    public Length AggregateSize => 20.mm;

    public static void WarnOfColumnLimits(Calculation sheet, IDetailingLimits given)
    {
        WarnIf(given.MinColumnBar != Instance.MinColumnBar, nameof(given.MinColumnBar));
        WarnIf(given.MinColumnSteelRatio != Instance.MinColumnSteelRatio, nameof(given.MinColumnSteelRatio));
        WarnIf(given.MaxColumnLinkSpacing != Instance.MaxColumnLinkSpacing, nameof(given.MaxColumnLinkSpacing));

        void WarnIf(bool isChanged, string name)
        {
            if (isChanged)
            {
                sheet.Warn($"Detailing.{name} is not used: it is for a column.");
            }
        }
    }

    public static void WarnOfBeamLimits(Calculation sheet, IDetailingLimits given)
    {
        if (given.MinBeamSteelRatio != Instance.MinBeamSteelRatio)
        {
            sheet.Warn("Detailing.MinBeamSteelRatio is not used: it is for a beam or slab.");
        }
    }
}
