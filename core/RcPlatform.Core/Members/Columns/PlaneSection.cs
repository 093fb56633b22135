namespace RcPlatform;

/// <summary>A column's section as one plane of bending sees it. Distances run from the gross centroid.</summary>
public sealed class PlaneSection
{
    // In mm. Coordinates typed to a tenth of a millimetre mirror one another this nearly.
    private const double SamePlace = 0.2;

    // Bars whose centroid is this near to the outline's, as a share of the depth, are centred.
    private const double Centred = 1e-3;

    internal PlaneSection(MemberGeometry member, Angle direction)
    {
        var (section, up) = (member.Section, Vertex.Towards(direction));
        var gross = section.Gross;
        double Lever(Bar bar) => up.Dot(bar.Centre - gross.Centroid);
        SecondMoment Own(Bar bar) => bar.Area * Math.Pow(Lever(bar), 2).mm2;

        (Direction, Depth) = (direction, member.Side(member.Shape.Rings[0], up));
        Inertia = gross.Ix * up.Y * up.Y + gross.Iy * up.X * up.X + 2 * gross.Ixy * up.X * up.Y;
        BarInertia = section.BarArray.Sum(Own);
        BarStiffness = section.BarArray.Sum(bar => MemberGeometry.Steel(bar).Es * Own(bar));
        (Radius, BarRadius) = ((Inertia / gross.Area).Sqrt(), (BarInertia / member.SteelArea).Sqrt());

        var (low, high) = section.Reach(direction);
        var barCentroid = section.BarArray.Sum(bar => bar.Area / member.SteelArea * Lever(bar)).mm;
        IsSymmetric = (low + high).Abs() < 2 * Centred * Depth && barCentroid.Abs() < Centred * Depth;
        IsMirrored = IsSymmetric && !member.IsRound && Mirrors(section, up);
    }

    /// <summary>The overall depth in the plane.</summary>
    public Length Depth { get; }

    /// <summary>The second moment of the gross concrete.</summary>
    public SecondMoment Inertia { get; }

    /// <summary>The second moment of the bars.</summary>
    public SecondMoment BarInertia { get; }

    /// <summary>Σ Es·I of the bars.</summary>
    public Stiffness BarStiffness { get; }

    /// <summary>The radius of gyration of the gross concrete.</summary>
    public Length Radius { get; }

    /// <summary>The radius of gyration of the bars.</summary>
    public Length BarRadius { get; }

    /// <summary>Whether the outline and the bars are centred on the axis of bending.</summary>
    public bool IsSymmetric { get; }

    internal Angle Direction { get; }

    /// <summary>Whether one half is the mirror image of the other, so that the sense of a moment makes no difference.</summary>
    internal bool IsMirrored { get; }

    private static bool Mirrors(Section section, Vertex up)
    {
        Vertex Image(Vertex point) => point - 2 * up.Dot(point - section.Gross.Centroid) * up;
        bool HasTwin(Bar bar) => section.BarArray.Any(other =>
            (other.Centre - Image(bar.Centre)).Length < SamePlace
            && (other.Area, other.Law, other.InitialStrain) == (bar.Area, bar.Law, bar.InitialStrain));
        bool MirrorsItself(Part part) => part.Shape.Rings.SelectMany(ring => ring)
            .All(vertex => Math.Abs(Rings.Depth(part.Shape.Rings, Image(vertex))) < SamePlace);

        return section.BarArray.All(HasTwin) && section.PartArray.All(MirrorsItself);
    }
}
