namespace RcPlatform.Methods;

/// <summary>
/// Shear in both directions and torsion to SP 63.13330, 8.1.32 to 8.1.42, at the given N. The moments only pick the tension side.
/// </summary>
public sealed class Sp63Shear : IDesignCheck, IShearLoads
{
    /// <inheritdoc/>
    public string Name => "Shear and torsion to SP 63.13330";

    /// <summary>
    /// γb1, the factor on Rb and Rbt for the load's duration: 1 by default, and 0.9 for long-term load (6.1.12).
    /// </summary>
    public double GammaB1 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB1)); } = 1;

    /// <summary>
    /// A load on the top face that is sure to be there. It lowers Vy along an inclined crack that starts at the section.
    /// </summary>
    public LineLoad TopLoad { get; init => field = Require.NotNegative(value, nameof(TopLoad)); }

    /// <summary>A point load on the top face that is sure to be there, and its distance from the section.</summary>
    public (Force Load, Length Distance)? PointLoad { get; init => field = IShearLoads.Checked(value); }

    /// <summary>
    /// The share of Rs·As that is anchored beyond the section. Give it at a support or a cut-off, to check the moment on the
    /// inclined section (8.1.35).
    /// </summary>
    public double? AnchoredShare { get; init => field = IShearLoads.Checked(value); }

    ForceKinds IDesignCheck.Judges => ForceKinds.ShearAndTorsion;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        new ShearCheck(MemberGeometry.Of(section), forces, this, GammaB1, GammaB1).Work(sheet);
        sheet.LeavesOut("the least links, and the other rules of detailing");
    }
}
