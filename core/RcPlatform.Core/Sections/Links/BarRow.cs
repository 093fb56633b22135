namespace RcPlatform;

/// <summary>The bars nearest to one face, in order along it. A corner bar stands in two rows.</summary>
public sealed class BarRow
{
    // In mm. Bars of different sizes at one cover lie within this of one line, and a second layer lies beyond it.
    private const double SameRow = 25;

    internal BarRow(IReadOnlyList<Bar> bars, Vertex outwards)
    {
        Along = new Vertex(outwards.Y, -outwards.X);
        double outermost = bars.Count == 0 ? 0 : bars.Max(bar => outwards.Dot(bar.Centre));
        Bars =
        [
            .. bars.Where(bar => outermost - outwards.Dot(bar.Centre) <= SameRow + Fit.Slack)
                .OrderBy(bar => Along.Dot(bar.Centre)),
        ];
        Area = Bars.Sum(bar => bar.Area);
        GreatestSpacing = Spacing(Bars);
    }

    /// <summary>The bars.</summary>
    public IReadOnlyList<Bar> Bars { get; }

    /// <summary>Their area.</summary>
    public Area Area { get; }

    /// <summary>The greatest distance between the centres of neighbours; zero for a single bar.</summary>
    public Length GreatestSpacing { get; }

    internal Vertex Along { get; }

    internal Length Spacing(IReadOnlyList<Bar> inOrder)
    {
        double greatest = 0;
        for (int i = 1; i < inOrder.Count; i++)
        {
            greatest = Math.Max(greatest, Along.Dot(inOrder[i].Centre - inOrder[i - 1].Centre));
        }

        return greatest.mm;
    }
}
