namespace RcPlatform.Methods;

/// <summary>The choices of a shear check. What a code does not offer keeps the recommended value.</summary>
internal interface IShearOptions
{
    double? CotTheta { get; }

    double MinCotTheta => 1;

    double MaxCotTheta => 2.5;

    double LeverArmRatio { get; }

    /// <summary>CRd,c times γc.</summary>
    double ConcreteFactor => 0.18;

    double MinShearFactor => 0.035;

    double K1 => 0.15;

    double? Nu => null;

    bool LowLinkStress => false;

    Length DuctWidth { get; }

    double? TransmissionShare => null;
}
