namespace RcPlatform.Methods;

/// <summary>One round of <see cref="DbnProcedure"/>.</summary>
public sealed class DbnTrial
{
    private readonly string _changes;

    internal DbnTrial(BarChoice bars, Section section, Forces load, string changes)
    {
        (Bars, Section, _changes) = (bars, section, changes);
        var limit = section.ForStrength().Resistance(load)?.State;
        Resistance = limit?.Forces.M ?? default;
        if (limit is { NeutralAxis: { } axis } && limit.Bars.Where(bar => bar.Strain < 0).ToList() is { Count: > 0 } stretched)
        {
            var face = load.Mx > default(Moment) ? section.Bounds.Top : section.Bounds.Bottom;
            var depth = stretched.Sum(bar => bar.Bar.Area * (bar.Bar.Y - face).Abs()) / stretched.Sum(bar => bar.Bar.Area);
            RelativeDepth = axis.Depth / depth;
        }
    }

    /// <summary>The tension bars that were tried.</summary>
    public BarChoice Bars { get; }

    /// <summary>The beam with them, as tendons if they are prestressed, and with what step 3 changed.</summary>
    public Section Section { get; }

    /// <summary>The size of the moment that the beam resists with them.</summary>
    public Moment Resistance { get; }

    /// <summary>x/d at the resistance.</summary>
    public double RelativeDepth { get; } = 1;

    internal string Description => $"{Bars}{_changes}";

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Bars} ({Bars.Area.ToString("F0")}){_changes}, which resist {Resistance.ToString("F1")}";
}
