using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RcPlatform;

// The named shapes, each with its bounding box centred on the origin.
public sealed partial class Shape
{
    /// <summary>Any polygon, in either order of travel, in your own coordinates.</summary>
    public static Shape Polygon(IEnumerable<(Length X, Length Y)> vertices)
    {
        var ring = new List<Vertex>();
        foreach (var (x, y) in Require.NotNull(vertices))
        {
            var vertex = SectionLimits.Point(x, y);
            if (ring.Count == 0 || ring[^1] != vertex)
            {
                ring.Add(vertex);
            }

            SectionLimits.RequireVertices(ring.Count - 1);
        }

        if (ring.Count > 1 && ring[0] == ring[^1])
        {
            ring.RemoveAt(ring.Count - 1);
        }

        if (ring.Count < 3)
        {
            throw new InputException($"A polygon needs three different vertices or more, but has {ring.Count}.");
        }

        Vertex[][] rings = [[.. ring]];
        SectionLimits.RequireVertices(ring.Count);
        double negligible = 1e-9 * Math.Pow(Bounds.Of(rings[0]).Diagonal, 2);
        if (RcPlatform.Rings.SignedArea(RcPlatform.Rings.Hull(ring)) <= negligible)
        {
            throw new InputException("The polygon has no area: its vertices lie on one line.");
        }

        Topology.RequireValid(rings);
        return new Shape(rings);
    }

    /// <summary>A rectangle.</summary>
    public static Shape Rectangle(Length width, Length height) => new([Corners(Size(width) / 2, Size(height) / 2)]);

    /// <summary>A rectangle with rounded corners, such as the core of a rolled tube.</summary>
    public static Shape Rectangle(Length width, Length height, Length cornerRadius)
    {
        var least = Length.Min(Size(width).mm, Size(height).mm);
        RequireLess(2 * Require.NotNegative(cornerRadius), least, "2 * cornerRadius", "each side");
        return new([Rounded(width, height, cornerRadius)]);
    }

    /// <summary>A T with its flange on top.</summary>
    public static Shape TSection(Length height, Length flangeWidth, Length flangeThickness, Length webWidth)
    {
        double y = Size(height) / 2, flange = Size(flangeWidth) / 2, web = Size(webWidth) / 2;
        double soffit = y - Size(flangeThickness);
        RequireLess(flangeThickness, height);
        RequireLess(webWidth, flangeWidth);
        return new(
            [WithMirrorImage([new(web, -y), new(web, soffit), new(flange, soffit), new(flange, y)])],
            new ShapeForm.TSection(height, flangeWidth, flangeThickness, webWidth));
    }

    /// <summary>An I with its web vertical: depth, flange width, web and flange thickness, and root radius.</summary>
    public static Shape ISection(Length h, Length b, Length tw, Length tf, Length r = default)
    {
        double y = Size(h) / 2, x = Size(b) / 2, web = Size(tw) / 2, inner = y - Size(tf);
        double radius = Require.NotNegative(r).Millimetres;
        RequireLess(2 * (tf + r), h);
        RequireLess(tw + 2 * r, b);

        var upper = QuarterArc(radius).Select(v => new Vertex(web + radius - v.X, inner - radius + v.Y)).ToList();
        upper.AddRange([new(x, inner), new(x, y)]);
        Vertex[] right = [.. upper.Select(v => v with { Y = -v.Y }).Reverse(), .. upper];
        return new([WithMirrorImage(right)], new ShapeForm.ISection(h, b, tw, tf, r));
    }

    /// <summary>An L with its web on the left and its flange along the bottom.</summary>
    public static Shape LSection(Length width, Length height, Length webWidth, Length flangeThickness)
    {
        double x = Size(width) / 2, y = Size(height) / 2, web = Size(webWidth) - x, flange = Size(flangeThickness) - y;
        RequireLess(webWidth, width);
        RequireLess(flangeThickness, height);
        return new(
            [[new(-x, -y), new(x, -y), new(x, flange), new(web, flange), new(web, y), new(-x, y)]],
            new ShapeForm.LSection(width, height, webWidth, flangeThickness));
    }

    /// <summary>A rectangular tube with sharp corners. Top and bottom are as thick as the sides unless given.</summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload needs all five values, so no call fits both.")]
    public static Shape Box(Length width, Length height, Length thickness, Length? flangeThickness = null)
    {
        var flange = flangeThickness ?? thickness;
        double x = Size(width) / 2, y = Size(height) / 2, tx = Size(thickness), ty = Size(flange, nameof(flangeThickness));
        RequireLess(2 * thickness, width);
        RequireLess(2 * flange, height, "2 * thickness");
        return new([Corners(x, y), Corners(x - tx, y - ty)], new ShapeForm.Box(width, height, thickness, flange));
    }

    /// <summary>A rolled or cold-formed rectangular tube, with the radii of its corners.</summary>
    public static Shape Box(Length width, Length height, Length thickness, Length outerRadius, Length innerRadius)
    {
        var least = Length.Min(Size(width).mm, Size(height).mm);
        RequireLess(2 * Require.NotNegative(outerRadius), least, "2 * outerRadius", "each side");
        Require.NotNegative(innerRadius);
        RequireLess(2 * (Size(thickness).mm + innerRadius), least, "2 * (thickness + innerRadius)", "each side");
        RequireLess(outerRadius - innerRadius, 3 * thickness);
        return new(
            [Rounded(width, height, outerRadius), Rounded(width - 2 * thickness, height - 2 * thickness, innerRadius)],
            new ShapeForm.Box(width, height, thickness, thickness) { OuterRadius = outerRadius, InnerRadius = innerRadius });
    }

    /// <summary>A circle, held as a polygon of the same area.</summary>
    public static Shape Circle(Length diameter) =>
        new([Round(Size(diameter))], new ShapeForm.Circle(diameter), Square(diameter));

    /// <summary>A circular tube, by its outer diameter and wall thickness.</summary>
    public static Shape Ring(Length diameter, Length thickness)
    {
        double outer = Size(diameter), inner = outer - 2 * Size(thickness);
        RequireLess(2 * thickness, diameter);
        return new([Round(outer), Round(inner)], new ShapeForm.Ring(diameter, thickness), Square(diameter));
    }

    private static double Size(Length size, [CallerArgumentExpression(nameof(size))] string name = "") =>
        SectionLimits.Size(size, name);

    private static void RequireLess(
        Length part, Length whole,
        [CallerArgumentExpression(nameof(part))] string partName = "",
        [CallerArgumentExpression(nameof(whole))] string wholeName = "")
    {
        if (part >= whole)
        {
            throw new InputException($"'{partName}' ({part}) must be less than '{wholeName}' ({whole}).");
        }
    }
}
