namespace RcPlatform;

/// <summary>A concrete whose code has a rule for curvature. Every deflection of a section of this concrete follows it.</summary>
public interface ICurvatureSource
{
    /// <summary>The rule.</summary>
    ICurvatureModel CurvatureModel { get; }
}
