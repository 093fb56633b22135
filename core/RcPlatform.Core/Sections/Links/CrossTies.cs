namespace RcPlatform;

/// <summary>Places a link's further legs: as evenly as the bars that they hook round allow.</summary>
internal static class CrossTies
{
    /// <summary>A further leg, and the bars that it holds.</summary>
    public sealed record Tie(Vertex From, Vertex To, Bar[] Held);

    /// <param name="link">The closed link.</param>
    /// <param name="along">The direction of the legs.</param>
    /// <param name="count">How many there are, besides the link's own two.</param>
    /// <param name="obstacles">Holes and steel shapes, which no leg may cross.</param>
    public static Tie[] Place(ClosedLink link, Vertex along, int count, Vertex[][] obstacles)
    {
        if (count == 0)
        {
            return [];
        }

        var across = new Vertex(along.Y, -along.X);
        BarRow[] ends = [new(link.Cage.Bars, along), new(link.Cage.Bars, -1 * along)];
        var (first, last) = Slices.Extent(link.CentreLine, across);
        double[] even = [.. Enumerable.Range(1, count).Select(i => first + (last - first) * i / (count + 1))];
        var blocked = Array.ConvertAll(obstacles, obstacle => Slices.Extent(obstacle, across));
        bool IsFree(double position) =>
            position >= first + link.Diameter && position <= last - link.Diameter
            && blocked.All(range =>
                position <= range.Least - link.Diameter / 2 || position >= range.Greatest + link.Diameter / 2);

        var fuller = ends.OrderByDescending(row => row.Bars.Count).ThenByDescending(row => row.Area).First();
        var places = fuller.Bars.Except(link.CornerBars).Select(bar => across.Dot(bar.Centre)).Where(IsFree).ToList();
        if (places.Count < count)
        {
            // Too few bars to hook round: evenly, or along the sides of what is in the way.
            var beside = blocked.SelectMany(range => new[] { range.Least - link.Inset, range.Greatest + link.Inset });
            places = [.. even.Concat(beside).Where(IsFree)];
        }

        if (places.Count < count || (last - first) / (count + 1) < link.Diameter)
        {
            throw new InputException($"There is no room for {count + 2} legs across a link of {(last - first).mm}.");
        }

        return [.. even.Select(target => Through(Take(places, target), link, along, across, ends))];
    }

    private static double Take(List<double> places, double target)
    {
        double nearest = places.MinBy(place => Math.Abs(place - target));
        places.Remove(nearest);
        return nearest;
    }

    private static Tie Through(double position, ClosedLink link, Vertex along, Vertex across, BarRow[] ends)
    {
        var onLine = Rings.Clip(link.CentreLine, across, position).Where(vertex => across.Dot(vertex) < position + Fit.Slack);
        double Offset(Bar bar) => Math.Abs(across.Dot(bar.Centre) - position);
        var held = ends.Select(row => row.Bars.MinBy(Offset)!).Where(bar => Offset(bar) <= bar.Radius + link.Diameter);
        return new(onLine.MinBy(along.Dot), onLine.MaxBy(along.Dot), [.. held]);
    }
}
