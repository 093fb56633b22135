namespace RcPlatform;

/// <summary>Bars that touch one another, or a single bar.</summary>
public sealed class BarBundle
{
    // In mm. Bars nearer than this touch, and centres within it are level. Bond takes wider gaps for touching too, which is its
    // safe side; here they are gaps that break the rule.
    private const double Touching = 0.5;

    private readonly Bar[] _bars;

    private BarBundle(Bar[] bars, Section section)
    {
        _bars = bars;
        Diameter = (2 * Math.Sqrt(bars.Sum(bar => bar.Radius * bar.Radius))).mm;
        Cover = bars.Min(section.CoverOf);
    }

    /// <summary>How many bars it has.</summary>
    public int Count => _bars.Length;

    /// <summary>The diameter of one bar of the same area.</summary>
    public Length Diameter { get; }

    /// <summary>The least cover of its bars.</summary>
    public Length Cover { get; }

    private double Level => _bars.Min(bar => bar.Centre.Y);

    internal static BarBundle[] AllOf(Section section)
    {
        var sized = Array.FindAll(section.BarArray, bar => bar.Radius > 0);
        var bundles = new List<BarBundle>();
        var taken = new HashSet<Bar>();
        foreach (var bar in sized.Where(bar => !taken.Contains(bar)))
        {
            var bars = Bundles.Of(bar, sized, (a, b) => Bundles.Gap(a, b) < Touching);
            taken.UnionWith(bars);
            bundles.Add(new BarBundle([.. bars], section));
        }

        return [.. bundles];
    }

    internal static BarGap[] Gaps(IReadOnlyList<BarBundle> bundles, Section section)
    {
        BarBundle[] rising = [.. bundles.OrderBy(bundle => bundle.Level)];
        var least = new Dictionary<(Length Diameter, int Row), double>();
        double rowLevel = double.NegativeInfinity;
        int rows = 0;
        for (int i = 0; i < rising.Length; i++)
        {
            var higher = rising[i];
            if (higher.Level > rowLevel + higher.Diameter.Millimetres + Touching)
            {
                (rows, rowLevel) = (rows + 1, higher.Level);
            }

            int row = higher.Level > section.Bounds.Centre.Y + Touching ? 0 : rows;
            foreach (var lower in rising.AsSpan(0, i))
            {
                var kind = (Length.Max(higher.Diameter, lower.Diameter), row);
                least[kind] = Math.Min(higher.ClearTo(lower), least.GetValueOrDefault(kind, double.PositiveInfinity));
            }
        }

        return [.. least.Select(each => new BarGap(each.Value.mm, each.Key.Diameter, each.Key.Row))];
    }

    private double ClearTo(BarBundle other)
    {
        double least = double.PositiveInfinity;
        foreach (var own in _bars)
        {
            foreach (var theirs in other._bars)
            {
                least = Math.Min(least, Bundles.Gap(own, theirs));
            }
        }

        return least;
    }
}
