namespace RcPlatform.Methods;

/// <summary>What is known about one axis when the design moments are worked out.</summary>
/// <param name="Axis">The axis.</param>
/// <param name="Plane">The loads in its plane of bending.</param>
/// <param name="Buckling">Its critical force and bow.</param>
/// <param name="EndMoment">The larger first-order end moment.</param>
/// <param name="Resistance">μd·Mpl.</param>
internal sealed record ColumnAxis(Axis Axis, Ec4Plane Plane, Buckling Buckling, Moment EndMoment, Term Resistance);

/// <summary>The second-order moments with the bow in one plane.</summary>
/// <param name="Greatest">The greatest moment in the plane of the bow.</param>
/// <param name="AboutY">The moment about y-y at the section where the two together are worst.</param>
/// <param name="AboutZ">The moment about z-z there.</param>
internal readonly record struct DesignMoments(Term Greatest, Term AboutY, Term AboutZ);
