namespace RcPlatform;

/// <summary>Tells the sections that the codes treat as plain concrete.</summary>
public static class PlainSection
{
    // The least reinforcement of a column or a wall, in Eurocode 2, DBN and SP 63 alike.
    private const double LeastRatio = 0.002;

    /// <summary>Whether a section has no bars and no steel shape.</summary>
    public static bool Is(Section section) => Require.NotNull(section).BarArray.Length == 0 && !HasSteelShape(section);

    /// <summary>Whether a section has bars, but less than the 0.2 % that make a compressed member a reinforced one.</summary>
    public static bool IsNearly(Section section)
    {
        Area bars = default;
        foreach (var bar in Require.NotNull(section).BarArray)
        {
            bars += bar.Area;
        }

        return bars > default(Area) && bars < LeastRatio * section.Gross.Area && !HasSteelShape(section);
    }

    private static bool HasSteelShape(Section section) => Array.Exists(section.PartArray, part => part.IsSteel);
}
