namespace RcPlatform.Methods;

/// <summary>Recognises a composite column in a section, or says why it is not one.</summary>
internal static class CompositeReader
{
    /// <summary>Coordinates typed to a tenth of a millimetre still count as equal.</summary>
    private static readonly Length Slack = 0.06.mm;

    public static Composite Read(Section section)
    {
        if (section.Parts is not [{ IsSteel: false } fill, { IsSteel: true } profile])
        {
            throw new NotCoveredException(
                $"A composite column is one concrete with one steel shape, added by WithSteel, but this is {section}.");
        }

        if (fill.InitialStrain != 0 || profile.InitialStrain != 0 || section.Bars.Any(bar => bar.InitialStrain != 0))
        {
            throw new NotCoveredException("The method does not cover prestress or initial strains.");
        }

        section.RefuseNominalMaterials();
        if (section.GivenLaws is [var (material, law), ..])
        {
            throw new NotCoveredException(
                $"The method works from the values of {material.Name}, and cannot use the law '{law.Name}' from WithLaws.");
        }

        var concrete = fill.Material as IConcrete ?? throw new NotCoveredException(
            $"A composite column needs a concrete class, such as Ec2.Concrete(\"C30/37\"), but it has {fill.Material.Name}.");
        var steel = profile.Material as Ec4Steel ?? throw new NotCoveredException(
            $"A composite column needs a steel grade, such as Ec4.Steel(\"S355\"), but it has {profile.Material.Name}.");

        var (x, y) = (profile.Shape.Properties.CentroidX, profile.Shape.Properties.CentroidY);
        if (!Near(fill.Shape.Properties.CentroidX, x) || !Near(fill.Shape.Properties.CentroidY, y))
        {
            throw new NotCoveredException(
                "The section must be doubly symmetric (6.7.3.1), but the steel is off the concrete's centre.");
        }

        var (shape, up) = DrawnProfile.Recognise(profile.Shape) ?? throw OtherShapes(fill, profile.Shape);
        var (casing, outline, thickness) = Classify(fill, fill.Shape.Rotated(up).Bounds, shape);
        PlacedBar[] bars = [.. section.Bars.Select(bar => new PlacedBar(bar.X - x, bar.Y - y, bar.Area))];
        up = shape.Form is ShapeForm.Ring ? ColumnBars.AxisOfSymmetry(bars) : up;
        bars = ColumnBars.Turned(bars, up);
        if (ColumnBars.FindUnpaired(bars) is >= 0 and var unpaired)
        {
            throw new NotCoveredException(
                $"The section must be doubly symmetric (6.7.3.1), but the {section.Bars[unpaired]} lacks a mirror image.");
        }

        var barSteel = ColumnBars.Weakest(section, concrete);
        return new(casing, outline, shape, bars, concrete, steel.ForThickness(thickness), barSteel, up);
    }

    public static bool Near(Length a, Length b) => (a - b).Abs() <= Slack;

    private static (Casing, Shape Outline, Length Thickness) Classify(Part fill, Bounds size, Shape profile)
    {
        (Casing, Shape, Length) Tube(Shape outline, Length thickness)
        {
            const double Rounding = 1e-3;
            bool isInside = Math.Max(size.Width / profile.Bounds.Width, size.Height / profile.Bounds.Height) < 1 + Rounding;
            return isInside && Math.Abs(fill.Net.Sum(shape => shape.Area) / (outline.Area - profile.Area) - 1) < Rounding
                ? (Casing.Filled, outline, thickness)
                : throw new NotCoveredException(
                    $"The concrete must fill the {profile} exactly, but it is a {fill.Shape}. "
                    + "Shape.Polygon(tube.Holes[0]) is the core of any tube.");
        }

        bool isRectangle = Math.Abs(fill.Shape.Area / (size.Width * size.Height) - 1) < 1e-9;
        return profile.Form switch
        {
            ShapeForm.ISection i when isRectangle => (
                Near(size.Width, i.B) && Near(size.Height, i.H) ? Casing.PartiallyEncased : Casing.Encased,
                Shape.Rectangle(size.Width, size.Height), Length.Max(i.Tf, i.Tw)),
            ShapeForm.Box box => Tube(
                Shape.Rectangle(box.Width, box.Height, box.OuterRadius), Length.Max(box.WebThickness, box.FlangeThickness)),
            ShapeForm.Ring ring => Tube(Shape.Circle(ring.Diameter), ring.Thickness),
            _ => throw OtherShapes(fill, profile),
        };
    }

    private static NotCoveredException OtherShapes(Part fill, Shape profile) => new(
        "The method covers an I-section that stands square in a rectangle, and a filled rectangular or round tube, "
        + $"but this is a steel {profile} with a concrete {fill.Shape}.");
}
