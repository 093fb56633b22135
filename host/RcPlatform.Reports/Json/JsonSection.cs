using System.Text.Json.Nodes;
using static RcPlatform.JsonValues;

namespace RcPlatform;

/// <summary>A section's geometry and materials as JSON.</summary>
internal static class JsonSection
{
    public static JsonObject Of(Section section, bool deductsBars) => new()
    {
        ["coordinateUnit"] = Unit.mm.Symbol,
        ["centroid"] = Point((section.Gross.CentroidX, section.Gross.CentroidY)),
        ["grossArea"] = Quantity(section.Gross.Area),
        ["barsDisplaceConcrete"] = deductsBars,
        ["parts"] = List(section.Parts, Part),
        ["bars"] = List(section.Bars, Bar),
    };

    private static JsonObject Part(Part part) => new()
    {
        ["material"] = part.Material.Name,
        ["isSteel"] = part.IsSteel,
        ["initialStrain"] = Number(part.InitialStrain),
        ["outline"] = List(part.Shape.Outline, Point),
        ["holes"] = List(part.Shape.Holes, hole => List(hole, Point)),
    };

    private static JsonObject Bar(Bar bar) => new()
    {
        ["material"] = bar.Material.Name,
        ["centre"] = Point((bar.X, bar.Y)),
        ["diameter"] = Any(bar.Diameter),
        ["area"] = Quantity(bar.Area),
        ["initialStrain"] = Number(bar.InitialStrain),
    };

    private static JsonArray Point((Length X, Length Y) point) => [Number(point.X.Millimetres), Number(point.Y.Millimetres)];
}
