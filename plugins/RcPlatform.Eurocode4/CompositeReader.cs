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

        var concrete = fill.Material as IConcrete ?? throw new NotCoveredException(
            $"A composite column needs a concrete class, such as Ec2.Concrete(\"C30/37\"), but it has {fill.Material.Name}.");
        var steel = profile.Material as Ec4Steel ?? throw new NotCoveredException(
            $"A composite column needs a steel grade, such as Ec4.Steel(\"S355\"), but it has {profile.Material.Name}.");

        var shape = DrawnProfile.Named(profile.Shape);
        var (casing, outline, thickness) = Classify(fill, shape);
        var (x, y) = (shape.Properties.CentroidX, shape.Properties.CentroidY);
        PlacedBar[] bars = [.. section.Bars.Select(bar => new PlacedBar(bar.X - x, bar.Y - y, bar.Area))];
        RequireSymmetry(section, bars);
        var centred = shape.Moved(-x, -y);
        return new(casing, outline, centred, bars, concrete, steel.ForThickness(thickness), Weakest(section, concrete));
    }

    private static (Casing, Shape Outline, Length Thickness) Classify(Part fill, Shape profile)
    {
        var (concrete, steel) = (fill.Shape.Properties, profile.Properties);
        if (!Near(concrete.CentroidX, steel.CentroidX) || !Near(concrete.CentroidY, steel.CentroidY))
        {
            throw new NotCoveredException(
                "The section must be doubly symmetric (6.7.3.1), but the steel is off the concrete's centre.");
        }

        (Casing, Shape, Length) Tube(Shape outline, Length thickness) =>
            fill.Shape.Bounds.Width <= profile.Bounds.Width + Slack && fill.Shape.Bounds.Height <= profile.Bounds.Height + Slack
            && Math.Abs(fill.Net.Sum(shape => shape.Area) / (outline.Area - profile.Area) - 1) < 1e-3
                ? (Casing.Filled, outline, thickness)
                : throw new NotCoveredException($"The concrete must fill the {profile} exactly, but it is a {fill.Shape}.");

        return (profile.Form, fill.Shape.Form) switch
        {
            (ShapeForm.ISection i, ShapeForm.Rectangle r) => (
                Near(r.Width, i.B) && Near(r.Height, i.H) ? Casing.PartiallyEncased : Casing.Encased,
                Shape.Rectangle(r.Width, r.Height), Length.Max(i.Tf, i.Tw)),
            (ShapeForm.Box box, _) =>
                Tube(Shape.Rectangle(box.Width, box.Height), Length.Max(box.WebThickness, box.FlangeThickness)),
            (ShapeForm.Ring ring, _) => Tube(Shape.Circle(ring.Diameter), ring.Thickness),
            _ => throw new NotCoveredException(
                "The method covers an upright I-section in a rectangle, and a filled rectangular or round tube, "
                + $"but this is a steel {profile} with a concrete {fill.Shape}."),
        };
    }

    private static void RequireSymmetry(Section section, PlacedBar[] bars)
    {
        Area AreaAt(Length x, Length y) => bars.Where(bar => Near(bar.X, x) && Near(bar.Y, y)).Sum(bar => bar.Area);
        foreach (var ((x, y, _), bar) in bars.Zip(section.Bars))
        {
            if (Math.Abs(AreaAt(-x, y) / AreaAt(x, y) - 1) > 1e-3 || Math.Abs(AreaAt(x, -y) / AreaAt(x, y) - 1) > 1e-3)
            {
                throw new NotCoveredException(
                    $"The section must be doubly symmetric (6.7.3.1), but the {bar} lacks a mirror image.");
            }
        }
    }

    /// <summary>The formulas have one fsd, for tension and compression alike, so the lowest stands for all.</summary>
    private static BarSteel Weakest(Section section, IConcrete concrete)
    {
        BarSteel Read(IMaterial material)
        {
            var law = material.Law(Purpose.Ultimate);
            var compressive = law.StressAt(Math.Min(law.MaxStrain, 0.0035));
            return material is IReinforcement bar && compressive > concrete.Fcd
                ? new(bar.Fyk, Stress.Min(bar.Fyd, compressive), bar.Es)
                : throw new NotCoveredException(
                    $"A composite column needs a class of steel bars, such as Ec2.Rebar(\"B500B\"), but it has {material.Name}.");
        }

        BarSteel[] all = [.. section.Bars.Select(bar => Read(bar.Material))];
        return all.Length == 0 ? default : new(all.Min(bar => bar.Fsk), all.Min(bar => bar.Fsd), all.Min(bar => bar.Es));
    }

    private static bool Near(Length a, Length b) => (a - b).Abs() <= Slack;
}
