namespace RcPlatform.Methods;

/// <summary>One round of <see cref="DbnProcedure"/>.</summary>
public sealed class DbnTrial
{
    internal DbnTrial(BarChoice bars, Moment resistance) => (Bars, Resistance) = (bars, resistance);

    /// <summary>The bars that were tried.</summary>
    public BarChoice Bars { get; }

    /// <summary>The size of the moment that the beam resists with them.</summary>
    public Moment Resistance { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Bars} ({Bars.Area.ToString("F0")}), which resist {Resistance.ToString("F1")}";
}
