#pragma warning disable
namespace RcPlatform;

internal sealed class SectionSolver(Section section)
{
    public Forces Resultant(StrainPlane plane, Part? part = null) => throw new NotImplementedException();
    public StrainPlane? Solve(Forces forces) => throw new NotImplementedException();
    public double Utilisation(Forces forces) => throw new NotImplementedException();
    public LimitState? Resistance(Forces forces) => throw new NotImplementedException();
    public LimitState? Resistance(Force axial, Angle direction) => throw new NotImplementedException();
    public BeyondResistanceException Beyond(Force axial, Angle direction) => throw new NotImplementedException();
}
internal sealed class LawTable
{
    public static LawTable Of(IMaterialLaw law) => new();
    public double YieldRatio(double strain) => throw new NotImplementedException();
    public (double Min, double Max) StressRange(double from, double to) => throw new NotImplementedException();
}
internal static class Interaction
{
    public static IReadOnlyList<Forces> Curve(SectionSolver s, Angle a, int n) => throw new NotImplementedException();
    public static IReadOnlyList<Forces> Contour(SectionSolver s, Force a, int n) => throw new NotImplementedException();
    public static IReadOnlyList<IReadOnlyList<Forces>> Surface(SectionSolver s, int a, int n) => throw new NotImplementedException();
}
