namespace RcPlatform;

/// <summary>
/// A size of bar. A diameter converts to one; a code whose sizes have names and nominal areas supplies its own.
/// </summary>
public sealed record BarSize
{
    /// <summary>A named size, whose nominal area need not be that of its diameter.</summary>
    public BarSize(string name, Length diameter, Area area) =>
        (GivenName, Diameter, Area) = (Require.NotNull(name), Checked(diameter), Require.Positive(area));

    private BarSize(Length diameter) =>
        (Diameter, Area) = (Checked(diameter), Math.PI / 4 * Math.Pow(diameter.Millimetres, 2) * 1.mm2);

    /// <summary>The name in reports and schedules, such as "Ø20".</summary>
    public string Name => GivenName ?? $"Ø{Notation.Number(Diameter.Millimetres)}";

    /// <summary>Whether it has a name of its own, and is not just a diameter.</summary>
    public bool IsNamed => GivenName is not null;

    /// <summary>The nominal diameter, for covers and gaps.</summary>
    public Length Diameter { get; }

    /// <summary>The nominal area.</summary>
    public Area Area { get; }

    private string? GivenName { get; }

    /// <summary>A round bar of this diameter.</summary>
    public static implicit operator BarSize(Length diameter) => new(diameter);

    /// <inheritdoc/>
    public override string ToString() => Name;

    private static Length Checked(Length diameter) => SectionLimits.Size(diameter, nameof(diameter)).mm;
}
