namespace RcPlatform.Methods;

/// <summary>
/// The curvature εcs·αe·S/I that steel gives a shrinking section, in both planes. S and I are about the centroid of the
/// transformed section, cracked or not. Values are in N and mm, from the centroid of the outline.
/// </summary>
internal sealed class ShrinkageCurvature
{
    /// <summary>
    /// The share of a section's stiffness below which it is rounding: bare bars in one line have none across it.
    /// </summary>
    private const double NoStiffness = 1e-9;

    private readonly AreaProperties _gross;
    private double _EA, _EAx, _EAy, _EIx, _EIy, _EIxy;
    private double _steelEA, _steelEAx, _steelEAy;

    private ShrinkageCurvature(SectionState state, bool isCracked)
    {
        var section = state.Section;
        _gross = section.Gross;
        foreach (var part in section.Parts)
        {
            var shapes = part.Net.Select(shape => isCracked && !part.IsSteel ? Compressed(state, part, shape) : shape);
            foreach (var piece in shapes.OfType<Shape>().Select(shape => shape.Properties))
            {
                double E = part.Law.TangentAt(0).Megapascals;
                Add(E * piece.Area.SquareMillimetres, piece.CentroidX, piece.CentroidY, part.IsSteel);
                _EIx += E * piece.Ix.QuarticMillimetres;
                _EIy += E * piece.Iy.QuarticMillimetres;
                _EIxy += E * piece.Ixy.QuarticMillimetres;
            }
        }

        foreach (var bar in section.Bars)
        {
            // A composite bar is stiff in tension only.
            var modulus = Stress.Max(bar.Law.TangentAt(0), bar.Law.TangentAt(-1e-6));
            Add((modulus * bar.Area).Newtons, bar.X, bar.Y, isSteel: true);
            if (section.DeductsBars && (!isCracked || state.StrainAt(bar.X, bar.Y) > 0))
            {
                Add(-(section.PartAround(bar).Law.TangentAt(0) * bar.Area).Newtons, bar.X, bar.Y, isSteel: false);
            }
        }
    }

    public static StrainPlane Of(SectionState state, double shrinkage, bool isCracked) =>
        new ShrinkageCurvature(state, isCracked).Under(shrinkage);

    private static Shape? Compressed(SectionState state, Part part, Shape shape) => state.NeutralAxis is { } axis
        ? shape.Clip(axis.Direction, axis.Offset - part.InitialStrain / state.Plane.K)
        : state.Plane.E0 + part.InitialStrain >= 0 ? shape : null;

    private void Add(double EA, Length atX, Length atY, bool isSteel)
    {
        double x = (atX - _gross.CentroidX).Millimetres, y = (atY - _gross.CentroidY).Millimetres;
        (_EA, _EAx, _EAy) = (_EA + EA, _EAx + EA * x, _EAy + EA * y);
        (_EIx, _EIy, _EIxy) = (_EIx + EA * y * y, _EIy + EA * x * x, _EIxy + EA * x * y);
        if (isSteel)
        {
            (_steelEA, _steelEAx, _steelEAy) = (_steelEA + EA, _steelEAx + EA * x, _steelEAy + EA * y);
        }
    }

    private StrainPlane Under(double shrinkage)
    {
        double x = _EAx / _EA, y = _EAy / _EA;
        double EIx = _EIx - _EAy * y, EIy = _EIy - _EAx * x, EIxy = _EIxy - _EAx * y;
        double determinant = EIx * EIy - EIxy * EIxy;
        bool hasConcrete = _EA - _steelEA > NoStiffness * _EA;
        if (!hasConcrete || determinant <= NoStiffness * Math.Pow(EIx + EIy, 2))
        {
            return default;
        }

        // The steel holds the concrete back, as a tension at the steel's own centroid would.
        double Mx = -shrinkage * (_steelEAy - _steelEA * y), My = -shrinkage * (_steelEAx - _steelEA * x);
        return new StrainPlane(
            Kx: ((Mx * EIy - My * EIxy) / determinant).perMm, Ky: ((My * EIx - Mx * EIxy) / determinant).perMm);
    }
}
