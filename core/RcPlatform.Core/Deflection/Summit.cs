namespace RcPlatform;

/// <summary>Finds where a function of the position along a beam is greatest.</summary>
internal static class Summit
{
    /// <summary>Searches round each station that is as high as its neighbours. A summit on a station is found exactly.</summary>
    public static Length Of(Func<Length, double> height, Length[] stations)
    {
        double[] heights = [.. stations.Select(height)];
        double highest = heights.Max();
        var summit = stations[Array.IndexOf(heights, highest)];
        for (int i = 0; i < stations.Length; i++)
        {
            int before = Math.Max(i - 1, 0), after = Math.Min(i + 1, stations.Length - 1);
            if (heights[i] > 0 && heights[i] >= heights[before] && heights[i] >= heights[after])
            {
                var between = Narrow(height, stations[before], stations[after]);
                if (height(between) > highest * (1 + 1e-12))
                {
                    (summit, highest) = (between, height(between));
                }
            }
        }

        return summit;
    }

    private static Length Narrow(Func<Length, double> height, Length from, Length to)
    {
        for (int i = 0; i < 40; i++)
        {
            var third = (to - from) / 3;
            (from, to) = height(from + third) < height(to - third) ? (from + third, to) : (from, to - third);
        }

        return (from + to) / 2;
    }
}
