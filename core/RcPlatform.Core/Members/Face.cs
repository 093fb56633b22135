namespace RcPlatform;

/// <summary>A straight face of the concrete that a closed link follows, and the bars along it.</summary>
public sealed class Face
{
    internal Face(Cage cage, int edge, IReadOnlyList<Bar> held)
    {
        var outwards = -1 * ConvexRing.Inwards(cage.Outline, edge);
        Direction = Math.Atan2(outwards.X, outwards.Y).rad;
        (Length, Across) = (ConvexRing.Edge(cage.Outline, edge).Length.mm, Slices.Size(cage.Outline, outwards).mm);

        // Bars beyond the middle belong to the opposite face, even where this one has none.
        double middle = outwards.Dot(cage.Outline[edge]) - Across.Millimetres / 2;
        Row = new BarRow(Array.FindAll(cage.Bars, bar => outwards.Dot(bar.Centre) > middle + Fit.Slack), outwards);
        YieldForce = Row.Bars.Sum(bar => bar.Area * MemberGeometry.Steel(bar).Fyd);
        GreatestHeldSpacing = Row.Spacing([.. Row.Bars.Where(held.Contains)]);

        int loose = 0;
        foreach (var bar in Row.Bars)
        {
            loose = held.Contains(bar) ? 0 : loose + 1;
            MostLooseInARow = Math.Max(MostLooseInARow, loose);
        }
    }

    /// <summary>Which way it looks: 0° is up and 90° is right, as for the moment that compresses it.</summary>
    public Angle Direction { get; }

    /// <summary>Its length.</summary>
    public Length Length { get; }

    /// <summary>The size of the concrete at right angles to it.</summary>
    public Length Across { get; }

    /// <summary>The bars nearest to it.</summary>
    public BarRow Row { get; }

    /// <summary>Σ A·fyd of those bars.</summary>
    public Force YieldForce { get; }

    /// <summary>The greatest distance between neighbouring bars that the links hold.</summary>
    public Length GreatestHeldSpacing { get; }

    /// <summary>The most bars in a row that no link holds: 1 where every other bar is held.</summary>
    public int MostLooseInARow { get; }
}
