namespace RcPlatform;

/// <summary>The concrete that one closed link follows, and the bars in it: a convex outline, a circle, or a web.</summary>
internal sealed class Cage
{
    /// <summary>
    /// In mm. A link lies at the least cover of all its bars, so the others stand off it. Up to this far they are still tied to
    /// it.
    /// </summary>
    public const double Reach = 50;

    private readonly Vertex[] _faces;

    private Cage(Vertex[] outline, Section section, (Vertex Centre, double Radius)? circle = null)
    {
        (Outline, Circle, _faces) = (outline, circle, section.Concrete[0].Rings[0]);
        Bars = Array.FindAll(section.BarArray, bar => Depth(bar.Centre) >= -Fit.Slack);
        BarCover = Bars.Length == 0 ? 0 : Bars.Min(CoverOf);
    }

    public Vertex[] Outline { get; }

    /// <summary>The circle that the outline stands for, if it is round.</summary>
    public (Vertex Centre, double Radius)? Circle { get; }

    public Bar[] Bars { get; }

    /// <summary>The least cover of the bars to the outer faces, in mm.</summary>
    public double BarCover { get; }

    /// <summary>One cage, or one for each web; none where the outline has no web that runs its whole depth.</summary>
    public static Cage[] AllOf(Section section, bool isSpiral)
    {
        if (section.Concrete is not [var shape])
        {
            return [];
        }

        var form = OutlineForm.Of(shape);
        if (form.IsRound || isSpiral)
        {
            return Inscribed(shape, form, section);
        }

        return form.Convex is { } outline ? [new Cage(outline, section)] : Webs(form, section);
    }

    /// <summary>From a point to the outline, in mm: positive inside.</summary>
    public double Depth(Vertex point) =>
        Circle is var (centre, radius) ? radius - (point - centre).Length : Rings.Depth([Outline], point);

    /// <summary>The line at a distance inside the outline; fewer than three vertices if there is no room for one.</summary>
    public Vertex[] Inset(double distance)
    {
        if (Circle is not var (centre, radius))
        {
            return ConvexRing.Inset(Outline, distance);
        }

        return distance < radius ? Array.ConvertAll(Outline, vertex => centre + (1 - distance / radius) * (vertex - centre)) : [];
    }

    /// <summary>The bar in a corner of a line that runs round the bars, or null.</summary>
    public Bar? BarAt(Vertex corner)
    {
        double Clearance(Bar bar) => (bar.Centre - corner).Length - Math.Sqrt(2) * bar.Radius;
        return Bars.MinBy(Clearance) is { } nearest && Clearance(nearest) <= Reach ? nearest : null;
    }

    private static Cage[] Inscribed(Shape shape, OutlineForm form, Section section)
    {
        var ring = shape.Rings[0];
        var centre = new Shape([ring]).Properties.Centroid;
        double radius = form.IsRound ? Math.Sqrt(Rings.SignedArea(ring) / Math.PI) : Rings.Depth([ring], centre);
        if (radius <= 0)
        {
            return [];
        }

        var outline = form.IsRound ? ring : Shape.Circle((2 * radius).mm).Moved(centre.X.mm, centre.Y.mm).Rings[0];
        return [new Cage(outline, section, (centre, radius))];
    }

    private static Cage[] Webs(OutlineForm form, Section section)
    {
        Cage[] upright = [.. form.Upright.Outlines.Select(outline => new Cage(outline, section))];
        Cage[] lying = [.. form.Lying.Outlines.Select(outline => new Cage(outline, section))];
        if (form.Upright.StandsFree != form.Lying.StandsFree)
        {
            return form.Upright.StandsFree ? upright : lying;
        }

        if (upright.Length != lying.Length)
        {
            return upright.Length > lying.Length ? upright : lying;
        }

        // Either leg of an L could be its web. It is the upright one, unless the other is thicker and better reinforced.
        bool liesDown = form.Lying.Thickness > form.Upright.Thickness && FilledCorners(lying) > FilledCorners(upright);
        return liesDown ? lying : upright;
    }

    private static int FilledCorners(Cage[] cages) =>
        cages.Sum(cage => cage.Inset(cage.BarCover).Count(corner => cage.BarAt(corner) is not null));

    // The side of a web is no face where a flange joins it.
    private double CoverOf(Bar bar) => (Circle is null ? Rings.Depth([_faces], bar.Centre) : Depth(bar.Centre)) - bar.Radius;
}
