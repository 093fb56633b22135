namespace RcPlatform;

/// <summary>Strains or stresses over a section's depth, with compression to the right and the values beside them.</summary>
internal sealed class Diagram(string title, string unit)
{
    private const double Width = 62;
    private const int MostBarLabels = 6;

    private static readonly Pen Compression = new(Pen.Red, 0.8, "#f5cfc9"), Tension = new(Pen.Blue, 0.8, "#cfe0f1");

    private readonly List<(double Y, double Value)[]> _profiles = [];
    private readonly List<(double Y, double Value)> _bars = [];

    /// <summary>Adds values that vary from top to bottom. Where they change sign, one of them must be zero.</summary>
    public void AddProfile(IEnumerable<(double Y, double Value)> profile) => _profiles.Add([.. profile]);

    public void AddBar(double y, double value) => _bars.Add((y, value));

    /// <summary>Draws the diagram to the right of all that is on the canvas, if it has anything to show.</summary>
    public void Draw(Canvas canvas, double height)
    {
        double[] values = [.. _profiles.SelectMany(profile => profile).Concat(_bars).Select(point => point.Value)];
        if (values.Length == 0)
        {
            return;
        }

        double least = Math.Min(0, values.Min()), range = Math.Max(0, values.Max()) - least;
        double left = canvas.Right + 16, scale = range > 0 ? Width / range : 0, zero = left - least * scale;
        Point At((double Y, double Value) point) => (zero + scale * point.Value, point.Y);

        foreach (var profile in _profiles)
        {
            Fill(Compression, [.. profile.Select(point => At((point.Y, Math.Max(point.Value, 0))))]);
            Fill(Tension, [.. profile.Select(point => At((point.Y, Math.Min(point.Value, 0))))]);
        }

        foreach (var bar in _bars.DistinctBy(Rounded))
        {
            string colour = bar.Value > 0 ? Pen.Red : Pen.Blue;
            canvas.Line(new(colour, 1.4), (zero, bar.Y), At(bar));
            canvas.Circle(new(Fill: colour), At(bar), 2);
        }

        canvas.Line(new(Pen.Ink), (zero, -3), (zero, height + 3));
        Label(canvas, left + Width, At);

        void Fill(Pen pen, Point[] edge)
        {
            if (edge.Any(point => Math.Abs(point.X - zero) > 0.01))
            {
                canvas.Area(pen, [[(zero, edge[0].Y), .. edge, (zero, edge[^1].Y)]]);
            }
        }
    }

    private static (double, string) Rounded((double Y, double Value) point) => (Math.Round(point.Y), Text(point.Value));

    private static string Text(double value) => Numeral.Of(Math.Round(value, 6), digits: 4).ToString();

    /// <summary>A profile's ends, and a peak between them. A zero needs no label.</summary>
    private static IEnumerable<(double Y, double Value)> Landmarks((double Y, double Value)[] profile)
    {
        (double Y, double Value)[] ends = [profile[0], profile[^1]];
        return ends
            .Concat(new[] { profile.MaxBy(point => point.Value), profile.MinBy(point => point.Value) }
                .Where(peak => ends.All(end => Text(end.Value) != Text(peak.Value))))
            .Where(point => Text(point.Value) != "0");
    }

    private void Label(Canvas canvas, double right, Func<(double Y, double Value), Point> at)
    {
        (double Y, double Value)[] bars = [.. _bars.DistinctBy(Rounded).OrderBy(bar => bar.Y)];
        if (bars.Length > MostBarLabels)
        {
            bars = [bars[0], bars[^1], bars.MinBy(bar => bar.Value), bars.MaxBy(bar => bar.Value)];
            bars = [.. bars.DistinctBy(bar => Text(bar.Value))];
        }

        var marks = _profiles.SelectMany(Landmarks).Concat(bars).DistinctBy(Rounded).OrderBy(mark => mark.Y).ToList();
        double[] places = TextMetrics.Spread([.. marks.Select(mark => (mark.Y, TextMetrics.LineHeight - 1))]);
        foreach (var (mark, y) in marks.Zip(places))
        {
            canvas.Line(Pen.Faint, at(mark), (right + 3, mark.Y), (right + 9, y));
            canvas.Text(Text(mark.Value), (right + 11, y), Anchor.Start);
        }

        canvas.Lines([title, unit], (right - Width / 2 + 10, places.Append(-8).Min() - 28));
    }
}
