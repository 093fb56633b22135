namespace RcPlatform.Methods;

/// <summary>The axes in which a column is checked, and its plastic curves about them.</summary>
/// <param name="Up">The direction of the moment about y-y.</param>
/// <param name="CurveY">The curve about y-y.</param>
/// <param name="CurveZ">The curve about z-z.</param>
internal readonly record struct ColumnFrame(Angle Up, PlasticCurve CurveY, PlasticCurve CurveZ)
{
    public Moment AboutY(Forces forces) => forces.MomentTowards(Up);

    public Moment AboutZ(Forces forces) => forces.My * Up.Cos - forces.Mx * Up.Sin;

    /// <summary>The forces in the axes of the drawing.</summary>
    public Forces AsDrawn(Force N, Moment aboutY, Moment aboutZ) =>
        new(N, aboutY * Up.Cos - aboutZ * Up.Sin, aboutY * Up.Sin + aboutZ * Up.Cos);
}
