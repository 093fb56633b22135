namespace RcPlatform.Methods;

/// <summary>The choices of a beam check.</summary>
internal interface IBeamOptions
{
    bool IsSlab { get; }

    bool AwayFromPeak { get; }

    bool CurtailedBars { get; }

    IShearOptions Shear { get; }

    IDetailingLimits Detailing { get; }
}
