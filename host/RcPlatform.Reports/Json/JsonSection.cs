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
        ["links"] = section.Links is { } links ? Links(links) : null,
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
        ["size"] = bar.Size?.Name,
        ["diameter"] = Any(bar.Diameter),
        ["area"] = Quantity(bar.Area),
        ["initialStrain"] = Number(bar.InitialStrain),
    };

    private static JsonObject Links(LinkSet links) => new()
    {
        ["material"] = links.Material.Name,
        ["kind"] = links.Layout.IsSpiral ? "spiral" : links.IsRound ? "hoop" : "closed",
        ["size"] = links.Layout.Size.Name,
        ["diameter"] = Quantity(links.Layout.Size.Diameter),
        ["area"] = Quantity(links.Layout.Size.Area),
        ["spacing"] = Quantity(links.Layout.Spacing),
        ["legsAlongY"] = links.Layout.LegsAlongY,
        ["legsAlongX"] = links.Layout.LegsAlongX,
        ["inclination"] = Quantity(links.Layout.Inclination),
        ["cover"] = Quantity(links.Cover),
        ["centreLines"] = List(links.CentreLines, line => List(line.Outline, Point)),
        ["furtherLegs"] = List(links.FurtherLegs, leg => new JsonArray(Point(leg.From), Point(leg.To))),
    };

    private static JsonArray Point((Length X, Length Y) point) => [Number(point.X.Millimetres), Number(point.Y.Millimetres)];
}
