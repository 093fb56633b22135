namespace RcPlatform;

/// <summary>One way to add real bars to a section.</summary>
public sealed class BarChoice
{
    private readonly Section _bare;
    private readonly IMaterial _steel;

    internal BarChoice(Section bare, IMaterial steel, params BarSet[] groups)
    {
        (_bare, _steel, Groups) = (bare, steel, groups);
        foreach (var group in groups)
        {
            Count += group.Count;
            Weight += group.Count * group.Diameter * group.Diameter;
        }
    }

    /// <summary>The area of the added bars.</summary>
    public Area Area => (Math.PI / 4 * Weight).mm2;

    /// <summary>The section with these bars after its own.</summary>
    public Section Section => field ??= Build();

    internal BarSet[] Groups { get; }

    internal int Count { get; }

    /// <summary>ΣØ², which is exact for whole diameters, so that equal areas tie.</summary>
    internal double Weight { get; }

    /// <summary>The bars in words, such as "4 + 2 Ø25 at the bottom". Rows are counted from the face inwards.</summary>
    public override string ToString() => Count == 0 ? "no added bars" : string.Join<BarSet>(", ", Groups);

    internal static int LighterFirst(BarChoice a, BarChoice b) =>
        a.Weight != b.Weight ? a.Weight.CompareTo(b.Weight) : a.Count - b.Count;

    internal BarChoice With(BarChoice other) => new(_bare, _steel, [.. Groups, .. other.Groups]);

    /// <summary>The section, not kept: a search tries thousands, and each holds a prepared solver.</summary>
    internal Section Build()
    {
        var section = _bare;
        foreach (var group in Groups)
        {
            section = section.WithBars(_steel, new BarLayout(group.Diameter.mm, _ => group.Centres));
        }

        return section;
    }
}
