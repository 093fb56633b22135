namespace RcPlatform;

/// <summary>Works out where the bars of a layout lie in an outline.</summary>
internal static class BarPlacement
{
    // The codes' least clear spacing: the diameter, and 20 mm.
    private const double MinClearSpacing = 20;

    public static Vertex[] Spread(int count, Vertex from, Vertex to)
    {
        var row = new Vertex[count];
        var middle = 0.5 * (from + to);
        for (int i = 0; i < count; i++)
        {
            row[i] = count == 1 ? middle : middle + (i - (count - 1) / 2.0) / (count - 1) * (to - from);
        }

        return row;
    }

    public static Vertex[] Layer(Shape[] outline, double level, int count, double diameter, double axis, double? side)
    {
        var crossings = Crossings(outline, level);
        int webs = crossings.Count / 2;
        if (webs == 0 || count % webs != 0)
        {
            throw new InputException(webs == 0
                ? $"The row of bars at y = {level.mm} lies outside the outline."
                : $"The level y = {level.mm} cuts {webs} webs, which cannot share {count} bars equally. Use Bars.Row.");
        }

        var bars = new List<Vertex>();
        for (int web = 0; web < webs; web++)
        {
            double left = crossings[2 * web], right = crossings[2 * web + 1];
            double needed = (count / webs - 1) * (diameter + Math.Max(diameter, MinClearSpacing));
            double inset = side ?? Math.Min(axis, Math.Max((right - left - needed) / 2, 1.5 * diameter));
            if (count > webs)
            {
                RequireRoom(right - left, inset);
            }

            bars.AddRange(Spread(count / webs, new(left + inset, level), new(right - inset, level)));
        }

        return [.. bars];
    }

    public static Vertex[] Corners(Shape[] outline, double inset) =>
        outline.Any(IsRound)
            ? throw new InputException("A round outline has no corners. Use Bars.Circle.")
            : [.. outline.SelectMany(shape => Inset(shape, inset)).Where(at => at.Outward).Select(at => at.Point)];

    public static Vertex[] RoundBox(Bounds box, double inset, int alongWidth, int alongHeight)
    {
        RequireRoom(Length.Min(box.Width, box.Height).Millimetres, inset);
        double left = box.Left.Millimetres + inset, right = box.Right.Millimetres - inset;
        double bottom = box.Bottom.Millimetres + inset, top = box.Top.Millimetres - inset;
        return
        [
            .. Spread(alongWidth, new(left, bottom), new(right, bottom)),
            .. Spread(alongHeight, new(left, bottom), new(left, top)).AsSpan(1..^1),
            .. Spread(alongHeight, new(right, bottom), new(right, top)).AsSpan(1..^1),
            .. Spread(alongWidth, new(left, top), new(right, top)),
        ];
    }

    public static Vertex[] RoundOutline(Shape[] outline, double inset, double spacing)
    {
        var bars = new List<Vertex>();
        int Gaps(double length)
        {
            double gaps = Math.Max(1, Math.Ceiling(length / spacing - 1e-9));
            SectionLimits.RequireBars(bars.Count + (long)gaps);
            return (int)gaps;
        }

        foreach (var shape in outline)
        {
            if (IsRound(shape))
            {
                int count = Gaps(Math.PI * (shape.Bounds.Width.Millimetres - 2 * inset));
                bars.AddRange(OnCircle(shape.Bounds, inset, count, default));
                continue;
            }

            var corners = Inset(shape, inset);
            for (int i = 0; i < corners.Length; i++)
            {
                var (from, to) = (corners[i].Point, corners[(i + 1) % corners.Length].Point);
                bars.AddRange(Spread(Gaps((to - from).Length) + 1, from, to)[..^1]);
            }
        }

        return [.. bars];
    }

    public static Vertex[] OnCircle(Bounds box, double inset, int count, Angle first)
    {
        double size = Length.Min(box.Width, box.Height).Millimetres;
        RequireRoom(size, inset);
        double radius = size / 2 - inset;
        return [.. Enumerable.Range(0, count).Select(i => box.Centre + radius * Vertex.Towards(first + 360.deg * i / count))];
    }

    /// <summary>In a limb thinner than two axis distances, the bars of opposite faces would pass one another.</summary>
    public static Vertex[] RequireInset(Vertex[] bars, Shape[] outline, double inset)
    {
        foreach (var shape in outline.Where(shape => !IsRound(shape)))
        {
            foreach (var bar in bars)
            {
                if (Rings.Depth([shape.Rings[0]], bar) is > 0 and var depth && depth < inset - 1e-5)
                {
                    throw new InputException(
                        $"An axis distance of {inset.mm} from both faces leaves no room near {bar}. Use Bars.Row or Bars.At.");
                }
            }
        }

        return bars;
    }

    // By its vertices, because a circle that was holed or turned has lost its form.
    public static bool IsRound(Shape shape) =>
        shape.Rings[0].Length > 32
        && shape.Rings[0].All(v => Math.Abs(2 * (v - shape.Bounds.Centre).Length / shape.Bounds.Width.Millimetres - 1) < 0.01);

    private static void RequireRoom(double width, double inset)
    {
        if (2 * inset >= width)
        {
            throw new InputException($"An axis distance of {inset.mm} from both faces leaves no room in a width of {width.mm}.");
        }
    }

    private static List<double> Crossings(Shape[] outline, double level)
    {
        var crossings = new List<double>();
        foreach (var ring in outline.SelectMany(shape => shape.Rings))
        {
            var a = ring[^1];
            foreach (var b in ring)
            {
                if (a.Y > level != b.Y > level)
                {
                    crossings.Add(a.X + (level - a.Y) / (b.Y - a.Y) * (b.X - a.X));
                }

                a = b;
            }
        }

        crossings.Sort();
        return crossings;
    }

    /// <summary>The corners of the outline, each moved to where the inset edges meet.</summary>
    private static (Vertex Point, bool Outward)[] Inset(Shape shape, double inset)
    {
        RequireRoom(Length.Min(shape.Bounds.Width, shape.Bounds.Height).Millimetres, inset);
        var ring = shape.Rings[0];
        var corners = new List<(Vertex, bool)>();
        for (int i = 0; i < ring.Length; i++)
        {
            var before = InwardNormal(ring[(i + ring.Length - 1) % ring.Length], ring[i]);
            var after = InwardNormal(ring[i], ring[(i + 1) % ring.Length]);
            if (Math.Abs(before.Cross(after)) > 1e-9)
            {
                corners.Add((ring[i] + inset / (1 + before.Dot(after)) * (before + after), before.Cross(after) > 0));
            }
        }

        return [.. corners];
    }

    private static Vertex InwardNormal(Vertex from, Vertex to) =>
        1 / (to - from).Length * new Vertex(from.Y - to.Y, to.X - from.X);
}
