namespace RcPlatform;

/// <summary>A section with the dimensions of its outline, of its bars' levels, and of its top and bottom rows.</summary>
internal sealed class SectionDrawing
{
    // A chain with more ticks than this cannot be read; the inputs list every coordinate.
    private const int MostTicks = 8;

    private static readonly string[] BarColours = [Pen.Ink, Pen.Red, Pen.Blue, "#1e8449", "#b9770e", "#7d3c98"];

    private readonly Canvas _canvas = new();
    private readonly Section _section;
    private readonly SectionView _view;
    private readonly UnitSystem _units;

    private SectionDrawing(Section section, bool wide, UnitSystem units) =>
        (_section, _view, _units) = (section, new SectionView(_canvas, section, wide ? (440, 300) : (190, 170)), units);

    public static Canvas Of(Section section, bool wide, UnitSystem units) => new SectionDrawing(section, wide, units).Draw();

    private Canvas Draw()
    {
        _view.DrawParts(steel: false);
        _view.DrawParts(steel: true);
        _view.DrawLinks();
        _view.DrawAxes();
        var groups = Wording.BarGroups(_section, _units)
            .Select((group, index) => (group.Name, group.Bars, Pen: new Pen(Fill: BarColours[index % BarColours.Length])))
            .ToList();
        groups.ForEach(group => Array.ForEach(group.Bars, bar => _view.Draw(group.Pen, bar)));
        DimensionWidths();
        DimensionHeights();

        var legend = new Legend(_canvas, _canvas.Left, Math.Max(275, _canvas.Right - _canvas.Left));
        _view.Materials.ToList().ForEach(material => legend.AddArea(_units.Convert(material.Name), material.Pen));
        groups.ForEach(group => legend.AddDot(group.Name, group.Pen));
        if (_section.Links is { } links)
        {
            legend.AddLine(_units.Convert(links.ToString()), new(Pen.Link, 2));
        }

        legend.Note($"Dimensions in {(_units == UnitSystem.SI ? "mm" : "inches")}. Axes through the centroid.");
        return _canvas;
    }

    private void DimensionWidths()
    {
        Length[] ends = [_section.Bounds.Left, _section.Bounds.Right];
        var rows = _section.Bars.GroupBy(bar => Math.Round(bar.Y.Millimetres, 2)).OrderBy(row => row.Key).ToList();
        Length[] Row(IEnumerable<Bar>? row) => row?.Count() > 1 ? Ticks(ends, row.Select(bar => bar.X)) : [];
        Length[] bottom = Row(rows.FirstOrDefault()), top = Row(rows.Skip(1).LastOrDefault());

        Chains(new(_canvas, Upright: false, 0, -36), top);
        Outline(new(_canvas, Upright: false, _view.Height, 14), ends, bottom.SequenceEqual(top) ? [] : bottom);
    }

    private void DimensionHeights()
    {
        Length[] ends = [_section.Bounds.Bottom, _section.Bounds.Top];
        Chains(new(_canvas, Upright: true, _view.Width, 36), Ticks(ends, _section.Bars.Select(bar => bar.Y)));
        Outline(new(_canvas, Upright: true, 0, -14), ends, []);
    }

    /// <summary>From the section outwards: a row of bars, the faces, and the overall size.</summary>
    private void Outline(DimensionLine line, Length[] ends, Length[] bars)
    {
        var faces = Ticks(ends, _section.Parts.SelectMany(part => Faces(part.Shape, line.Upright)));
        bool isRound = _section.Parts
            .Any(part => part.Shape is { Form: ShapeForm.Circle or ShapeForm.Ring } && part.Shape.Bounds == _section.Bounds);
        Chain(Chains(line, bars, faces), ends, isRound ? "Ø" : "");
    }

    /// <summary>Draws the chains that can be read, one beyond another, and gives the line for the next.</summary>
    private DimensionLine Chains(DimensionLine line, params Length[][] chains)
    {
        foreach (var ticks in chains.Where(ticks => ticks.Length is > 2 and <= MostTicks))
        {
            Chain(line, ticks);
            line = line with { Offset = line.Offset + 25 * Math.Sign(line.Offset) };
        }

        return line;
    }

    private void Chain(DimensionLine line, Length[] ticks, string prefix = "")
    {
        ticks = line.Upright ? [.. Enumerable.Reverse(ticks)] : ticks;
        line.Draw(
            [.. ticks.Select(tick => line.Upright ? _view.At((default, tick)).Y : _view.At((tick, default)).X)],
            [.. ticks.Zip(ticks.Skip(1), (a, b) => prefix + _units.Size((b - a).Abs(), digits: 4))]);
    }

    private static Length[] Ticks(Length[] ends, IEnumerable<Length> between) =>
        [.. ends.Concat(between).DistinctBy(tick => Math.Round(tick.Millimetres, 2)).Order()];

    /// <summary>Where a shape has its extremes, its holes' extremes, and edges square to the line; all corners, if few.</summary>
    private static IEnumerable<Length> Faces(Shape shape, bool upright)
    {
        var (from, to) = upright ? (shape.Bounds.Bottom, shape.Bounds.Top) : (shape.Bounds.Left, shape.Bounds.Right);
        if (shape.Form is ShapeForm.Ring ring)
        {
            return [from, from + ring.Thickness, to - ring.Thickness, to];
        }

        Length[][] rings =
            [.. shape.Holes.Prepend(shape.Outline).Select(points => points.Select(p => upright ? p.Y : p.X).ToArray())];
        return
        [
            from, to, .. rings.Skip(1).SelectMany(hole => new[] { hole.Min(), hole.Max() }),
            .. rings.SelectMany(levels =>
                levels.Where((level, index) => levels.Length <= MostTicks || level == levels[(index + 1) % levels.Length])),
        ];
    }
}
