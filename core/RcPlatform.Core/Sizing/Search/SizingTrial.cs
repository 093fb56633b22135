namespace RcPlatform;

/// <summary>How a section fared under the loads.</summary>
/// <param name="Governing">The result with the largest utilisation, or the one at which the trial was given up.</param>
/// <param name="Worst">Each requirement's worst result; null if the trial was given up.</param>
internal readonly record struct SizingTrial(CheckResult Governing, CheckResult[]? Worst)
{
    public Section Section => Governing.Section;

    public double Utilisation => Governing.Utilisation;
}
