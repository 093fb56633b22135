namespace RcPlatform.Methods;

/// <summary>The limits of the detailing rules. What a code does not offer keeps the recommended value.</summary>
internal interface IDetailingLimits
{
    Length AggregateSize { get; }

    double MaxSteelRatio => 0.04;

    double MinBeamSteelRatio => 0.0013;

    double MinLinkFactor => 0.08;

    double MaxLinkSpacingRatio => 0.75;

    Length MaxLegSpacing => 600.mm;

    Length MinColumnBar => 8.mm;

    double MinColumnSteelRatio => 0.002;

    Length MaxColumnLinkSpacing => 400.mm;
}
