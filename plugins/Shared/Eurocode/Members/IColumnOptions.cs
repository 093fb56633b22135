namespace RcPlatform.Methods;

/// <summary>The three methods for second-order effects, in the order of each code's own enumeration.</summary>
internal enum SecondOrderKind
{
    Curvature,
    Stiffness,
    General,
}

/// <summary>The choices of a column check. What a code does not offer keeps the recommended value.</summary>
internal interface IColumnOptions : IColumn
{
    const double UsualCurvatureDivisor = 10, UsualMomentShape = 8;

    SecondOrderKind Kind { get; }

    double? EffectiveCreep { get; }

    double CurvatureDivisor { get; }

    double MomentShape => UsualMomentShape;

    double BasicInclination => 1.0 / 200;

    double SlendernessFactor => 20;

    bool IsWall { get; }

    bool NearJointOrLap { get; }

    IShearOptions Shear { get; }

    IDetailingLimits Detailing { get; }
}
