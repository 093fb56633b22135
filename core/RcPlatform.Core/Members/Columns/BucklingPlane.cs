namespace RcPlatform;

/// <summary>One plane of a column under its first-order forces, for a code's method to work on.</summary>
public readonly record struct BucklingPlane
{
    /// <summary>The section in this plane.</summary>
    public PlaneSection Section { get; internal init; }

    /// <summary>The axis of bending: "x" or "y", or "u" and "v" where the section's own axes lie askew.</summary>
    public string Axis { get; internal init; }

    /// <summary>The column's length between restraints.</summary>
    public Length Length { get; internal init; }

    /// <summary>The effective length in this plane.</summary>
    public Length EffectiveLength { get; internal init; }

    /// <summary>The axial force, a compression.</summary>
    public Force N { get; internal init; }

    /// <summary>The larger first-order end moment. It is negative only where it acts against a greater imperfection.</summary>
    public Moment Moment { get; internal init; }

    /// <summary>The other end's moment over <see cref="Moment"/>; positive in single curvature.</summary>
    public double EndMomentRatio { get; internal init; }

    internal bool IsRecorded { get; init; }

    /// <summary>A symbol with the axis in its subscript: "λ" gives "λ_x", and "l_0" gives "l_0,x".</summary>
    public string Symbol(string symbol) => !IsRecorded ? symbol : $"{symbol}{(symbol.Contains('_') ? ',' : '_')}{Axis}";
}
