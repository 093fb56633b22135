namespace RcPlatform;

/// <summary>Checks that the pieces of a section fit together, and cuts steel out of concrete.</summary>
internal static class Fit
{
    /// <summary>Touching is allowed; this much overlap, in mm, is taken for rounding.</summary>
    public const double Slack = 1e-5;

    public static double Depth(Shape[] shapes, Vertex point)
    {
        double depth = double.NegativeInfinity;
        foreach (var shape in shapes)
        {
            depth = Math.Max(depth, Rings.Depth(shape.Rings, point));
        }

        return depth;
    }

    /// <summary>The parts with one more. Steel displaces concrete, whichever came first; like parts must not overlap.</summary>
    public static Part[] Insert(Part added, Part[] existing)
    {
        var parts = new List<Part>();
        foreach (var part in existing)
        {
            if (Topology.Intersection(part.Shape, added.Shape) is not [var overlap, ..])
            {
                parts.Add(part);
            }
            else if (part.IsSteel == added.IsSteel)
            {
                throw new InputException($"The {added} overlaps the {part} near {overlap.Properties.Centroid}.");
            }
            else
            {
                parts.Add(part.IsSteel ? part : Cut(part, added));
                added = part.IsSteel ? Cut(added, part) : added;
            }
        }

        return [.. parts, added];
    }

    public static void RequireSteelInOrAgainst(Part steel, Shape[] concrete, Part[] others)
    {
        var outside = concrete.Aggregate(
            steel.NetShapes, (rest, shape) => rest.Length > 0 ? Topology.Difference(rest, shape) : rest);
        if (outside.Length == 0)
        {
            return;
        }

        if (outside.Sum(shape => shape.Area) / steel.Shape.Area < 1 - 1e-7)
        {
            throw new InputException(
                $"The steel {steel.Shape} sticks out of the outline near {outside[0].Properties.Centroid}. "
                + "Steel must lie wholly inside the concrete, or wholly outside and against it."
                + (steel.Shape.Holes.Count == 1 ? " The core of a tube is Shape.Polygon(tube.Holes[0])." : ""));
        }

        if (others.All(part => Topology.Distance(part.Shape, steel.Shape) > Slack))
        {
            throw new InputException($"The steel {steel.Shape} lies outside the outline and does not touch it.");
        }
    }

    /// <summary>Checks the bars from <paramref name="firstNew"/> on.</summary>
    public static void RequireBars(Bar[] bars, int firstNew, Part[] parts, Shape[] concrete)
    {
        for (int i = firstNew; i < bars.Length; i++)
        {
            var bar = bars[i];
            double depth = Depth(concrete, bar.Centre);
            if (depth < bar.Radius - Slack)
            {
                throw new InputException(depth < 0
                    ? $"The {bar} lies outside the outline, or in a hole."
                    : $"The {bar} sticks outside the outline: its centre is only {depth.mm} from a face.");
            }

            foreach (var part in parts)
            {
                if (part.IsSteel && -Depth(part.NetShapes, bar.Centre) < bar.Radius - Slack)
                {
                    throw new InputException($"The {bar} overlaps the steel {part.Shape}.");
                }
            }

            // An area with no diameter stands for a group of unknown size, so it cannot be said to overlap.
            for (int j = 0; j < i && bar.Radius > 0; j++)
            {
                var gap = bar.Centre - bars[j].Centre;
                double reach = bar.Radius + bars[j].Radius - Slack;
                if (gap.Dot(gap) < reach * reach && bars[j].Radius > 0)
                {
                    throw new InputException($"The {bar} overlaps the {bars[j]}.");
                }
            }
        }
    }

    private static Part Cut(Part concrete, Part steel) =>
        Topology.Difference(concrete.NetShapes, steel.Shape) is { Length: > 0 } net
            ? concrete.With(concrete.Law, net)
            : throw new InputException($"The steel {steel.Shape} overlaps the whole of the {concrete}.");
}
