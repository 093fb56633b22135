namespace RcPlatform;

/// <summary>What a check was given: forces, options, shapes, bars and materials.</summary>
internal sealed class Inputs(UnitSystem units)
{
    private const int MostPoints = 64;

    public Markup Of(CheckResult result, Markup materials, Markup drawing)
    {
        var section = result.Section;
        return $"""
            <div class="inputs"><dl>
            {Term("Forces", [Forces(result.Forces)])}
            {Term("Options", Options(result.Check))}
            {Term("Section", [.. section.Parts.Select(Describe), Centroid(section)])}
            {Term("Bars", [.. Wording.BarGroups(section, units).Select(Describe), .. Displacement(result)])}
            {Term("Links", section.Links is { } links ? [Describe(links)] : [])}
            {Term("Materials", [materials])}
            </dl>{drawing}</div>
            """;
    }

    private static Markup Term(string name, Markup[] lines) =>
        lines.Length == 0 ? Markup.None : $"<dt>{name}</dt>{lines.Select(Markup (line) => $"<dd>{line}</dd>")}";

    private static Markup[] Displacement(CheckResult result) => CheckedSection.Of(result) switch
    {
        { Section.Bars.Count: 0 } => [$"None."],
        { DeductsBars: true } => [$"They displace concrete."],
        _ => [],
    };

    private static string Prestrain(double strain) =>
        strain == 0 ? "" : $", initial strain {Numeral.Text(strain, Unit.Permille)}";

    private Markup Forces(Forces forces)
    {
        Setting[] shearAndTorsion = [new("Vx", forces.Vx), new("Vy", forces.Vy), new("T", forces.T)];
        var present = shearAndTorsion.Where(force => force.Value is IQuantity { BaseValue: not 0 });
        return SettingList.Of([new("N", forces.N), new("Mx", forces.Mx), new("My", forces.My), .. present], units);
    }

    private Markup[] Options(IDesignCheck check)
    {
        Setting[] options =
            [.. Settings.Of(check).Where(option => SettingList.IsSet(option) && option.Name != nameof(check.AlwaysDeductsBars))];
        return options.Length > 0 ? [SettingList.Of(options, units)] : [];
    }

    private Markup Centroid(Section section) => $"""
        <small>Gross area {units.Text(section.Gross.Area)},
        centroid at {Point((section.Gross.CentroidX, section.Gross.CentroidY))}&#160;{units.LengthUnit.Symbol}.</small>
        """;

    private Markup Describe(Part part)
    {
        var (shape, box) = (part.Shape, part.Shape.Bounds);
        string centre = Point(((box.Left + box.Right) / 2, (box.Bottom + box.Top) / 2));
        Markup geometry = shape.Form switch
        {
            null => $"Outline: {Points(shape.Outline)}{shape.Holes.Select(Markup (hole) => $"; hole: {Points(hole)}")}",
            ShapeForm.Rectangle or ShapeForm.Circle => centre == Point(default) ? Markup.None : $"Centred on {centre}",
            var form => $"{SettingList.Of(Settings.Of(form), units)}; its bounding box centred on {centre}",
        };
        return $"""
            <b>{units.Convert(part.Material.Name)}</b>, {units.Convert(shape.ToString())}{Prestrain(part.InitialStrain)}
            <small>{geometry}</small>
            """;
    }

    private Markup Describe((string Name, Bar[] Bars) group) => $"""
        <b>{group.Name}</b>, {units.Text(group.Bars.Sum(bar => bar.Area))}{Prestrain(group.Bars[0].InitialStrain)}
        <small>At {Points([.. group.Bars.Select(bar => (bar.X, bar.Y))])}</small>
        """;

    private Markup Describe(LinkSet links) => $"""
        <b>{units.Convert(links.ToString())}</b>, {units.Convert(links.Material.Name)}
        <small>Cover to the links {units.Text(links.Cover)}. They hold {Wording.Count(links.HeldBars.Count, "bar")}.</small>
        """;

    private string Point((Length X, Length Y) point) => $"({units.Size(point.X)},\u00A0{units.Size(point.Y)})";

    private string Points(IReadOnlyList<(Length X, Length Y)> points) =>
        points.Count > MostPoints ? $"{Wording.Count(points.Count, "point")}, as drawn" : string.Join(' ', points.Select(Point));
}
