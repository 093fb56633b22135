namespace RcPlatform;

/// <summary>What a check was given: forces, options, shapes, bars and materials.</summary>
internal static class Inputs
{
    private const int MostPoints = 64;

    public static Markup Of(CheckResult result, Markup drawing)
    {
        var (section, forces) = (result.Section, result.Forces);
        return $"""
            <div class="inputs">
            <dl>
            {Term("Forces", [SettingList.Of([("N", forces.N), ("Mx", forces.Mx), ("My", forces.My)])])}
            {Term("Options", Options(result.Check))}
            </dl>
            <div class="geometry"><dl>
            {Term("Section", [.. section.Parts.Select(Describe), Centroid(section)])}
            {Term("Bars", [.. Wording.BarGroups(section).Select(Describe), Displacement(result)])}
            {Term("Materials", Materials(section))}
            </dl>{drawing}</div>
            </div>
            """;
    }

    private static Markup Term(string name, Markup[] lines) =>
        lines.Length == 0 ? Markup.None : $"<dt>{name}</dt>{lines.Select(Markup (line) => $"<dd>{line}</dd>")}";

    private static Markup[] Options(IDesignCheck check) =>
        Settings.Of(check) is { Length: > 0 } options ? [SettingList.Of(options)] : [];

    private static Markup Centroid(Section section) => $"""
        Gross area {Numeral.Text(section.Gross.Area)},
        centroid at {Point((section.Gross.CentroidX, section.Gross.CentroidY))}&#160;mm.
        """;

    private static Markup Displacement(CheckResult result) => CheckedSection.Of(result) switch
    {
        { Section.Bars.Count: 0 } => $"None.",
        { DeductsBars: true } => $"They displace concrete.",
        _ => $"They do not displace concrete.",
    };

    private static Markup Describe(Part part)
    {
        var (shape, box) = (part.Shape, part.Shape.Bounds);
        string centre = Point(((box.Left + box.Right) / 2, (box.Bottom + box.Top) / 2));
        Markup geometry = shape.Form switch
        {
            null => $"Outline: {Points(shape.Outline)}{shape.Holes.Select(Markup (hole) => $"; hole: {Points(hole)}")}",
            ShapeForm.Rectangle or ShapeForm.Circle => $"Centred on {centre}",
            var form => $"{SettingList.Of(Settings.Of(form))}; its bounding box centred on {centre}",
        };
        return $"<b>{part.Material.Name}</b>, {shape.ToString()}{Prestrain(part.InitialStrain)}<small>{geometry}</small>";
    }

    private static Markup Describe((string Name, Bar[] Bars) group) => $"""
        <b>{group.Name}</b>, {Numeral.Text(group.Bars.Sum(bar => bar.Area))}{Prestrain(group.Bars[0].InitialStrain)}
        <small>At {Points([.. group.Bars.Select(bar => (bar.X, bar.Y))])}</small>
        """;

    /// <summary>Each material once. Where a class has other values for other diameters, each says which it is for.</summary>
    private static Markup[] Materials(Section section)
    {
        var uses = section.Parts.Select(part => (part.Material, Diameter: (Length?)null))
            .Concat(section.Bars.Select(bar => (bar.Material, bar.Diameter))).Distinct();
        var kinds = uses.GroupBy(use => (use.Material.Name, Values: Values(use.Material).ToString())).ToList();
        return [.. kinds.Select(Markup (kind) =>
        {
            var sizes = kind.Select(use => use.Diameter).OfType<Length>().Select(size => $", Ø{Wording.Millimetres(size)}");
            string range = kinds.Count(other => other.Key.Name == kind.Key.Name) > 1 ? string.Concat(sizes.Distinct()) : "";
            return $"<b>{kind.Key.Name}</b>{range}<small>{Values(kind.First().Material)}</small>";
        })];
    }

    private static Markup Values(IMaterial material)
    {
        (string Name, object? Value)[] values = material is IMaterialLaw law
            ? [("TensileStrainLimit", law.MinStrain), ("CompressiveStrainLimit", law.MaxStrain)]
            : Settings.Of(material);
        return SettingList.Of(
            values.Where(value => value.Value is not (null or double.PositiveInfinity or double.NegativeInfinity)));
    }

    private static string Prestrain(double strain) =>
        strain == 0 ? "" : $", initial strain {Numeral.Text(strain, Unit.Permille)}";

    private static string Point((Length X, Length Y) point) =>
        $"({Wording.Millimetres(point.X)},\u00A0{Wording.Millimetres(point.Y)})";

    private static string Points(IReadOnlyList<(Length X, Length Y)> points) =>
        points.Count > MostPoints ? $"{Wording.Count(points.Count, "point")}, as drawn" : string.Join(' ', points.Select(Point));
}
