namespace RcPlatform;

/// <summary>The symmetric derivative of the forces by the strain plane.</summary>
internal readonly record struct Tangent(double AA, double AU, double AV, double UU, double UV, double VV)
{
    public double Size => Math.Abs(AA) + Math.Abs(UU) + Math.Abs(VV);

    public double Determinant => new Triple(AA, AU, AV).Dot(new Triple(AU, UU, UV).Cross(new(AV, UV, VV)));

    public static Triple operator *(in Tangent k, Triple x) => new(
        k.AA * x.Axial + k.AU * x.U + k.AV * x.V,
        k.AU * x.Axial + k.UU * x.U + k.UV * x.V,
        k.AV * x.Axial + k.UV * x.U + k.VV * x.V);

    /// <summary>With a little added stiffness, so that a cracked and yielded section still points a way.</summary>
    public Tangent Stiffened(double by) => new(AA + by, AU, AV, UU + by, UV, VV + by);

    /// <summary>The change of plane that gives a change of forces.</summary>
    public Triple Solve(Triple forces) => Triple.SolveRows(new(AA, AU, AV), new(AU, UU, UV), new(AV, UV, VV), equalTo: forces);
}
