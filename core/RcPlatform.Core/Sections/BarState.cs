namespace RcPlatform;

/// <summary>The strain and stress of one bar; compression is positive.</summary>
public sealed class BarState
{
    internal BarState(Bar bar, SectionState state) => (Bar, Strain) = (bar, state.StrainAt(bar.X, bar.Y) + bar.InitialStrain);

    /// <summary>The bar.</summary>
    public Bar Bar { get; }

    /// <summary>The strain, with the initial strain.</summary>
    public double Strain { get; }

    /// <summary>The stress.</summary>
    public Stress Stress => Bar.Law.StressAt(Math.Clamp(Strain, Bar.Law.MinStrain, Bar.Law.MaxStrain));

    /// <summary>The force. Any concrete that the bar displaces is taken off its part, not here.</summary>
    public Force Force => Stress * Bar.Area;

    /// <summary>Whether the strain has passed the point where the law's slope falls below half its first value.</summary>
    public bool HasYielded => LawTable.Of(Bar.Law).YieldRatio(Strain) >= 1 - 1e-9;

    /// <inheritdoc/>
    public override string ToString() => $"{Bar}: {Unit.Permille.Format(Strain)}, {Stress}";
}
