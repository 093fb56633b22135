namespace RcPlatform.Methods;

/// <summary>The nominal strength, on the code's strain plane: that with 0.003 at the most compressed edge.</summary>
internal readonly struct NominalLimit
{
    // Bars whose strains differ by less are equally far from the neutral axis.
    private const double SameStrain = 1e-7;

    // The solver rounds the block's edge over 2e-9 of strain. Up to this far past it, there is no block.
    private const double NoBlock = 1e-8;

    private readonly SectionState _found;
    private readonly double _pivot, _stretch = 1;

    public NominalLimit(LimitState limit)
    {
        _found = limit.State;
        if (limit.Kind != LimitKind.Compression)
        {
            // Once the bars have yielded, the plane can turn about the block's edge with no change of force. The solver may
            // stop anywhere on that plateau, but εt is defined at its end.
            var top = _found.Parts.MaxBy(part => part.MaxStrain)!;
            _pivot = ((AciConcrete)top.Part.Material).BlockStrain;
            double inBlock = top.MaxStrain - _pivot;
            _stretch = inBlock > NoBlock ? (AciConcrete.UltimateStrain - _pivot) / inBlock : double.PositiveInfinity;
        }

        (double least, Steel) = FarthestBar(_found);
        TensileStrain = HasBlock ? -(_pivot + _stretch * (least - _pivot)) : double.PositiveInfinity;
    }

    public Forces Forces => _found.Forces;

    /// <summary>Whether any concrete is compressed. If not, the bars carry all, and stretch without limit.</summary>
    public bool HasBlock => double.IsFinite(_stretch);

    /// <summary>εt, of the bar farthest from the neutral axis. Tension is positive here, as in the code.</summary>
    public double TensileStrain { get; }

    /// <summary>That bar's grade.</summary>
    public AciRebar Steel { get; }

    public SectionState State => _stretch == 1 || !HasBlock
        ? _found
        : _found.Section.StateAt(new StrainPlane(_pivot) + _stretch * (_found.Plane - new StrainPlane(_pivot)));

    /// <summary>Of several bars at one distance, the one that yields last gives the lowest φ.</summary>
    private static (double Strain, AciRebar Steel) FarthestBar(SectionState state)
    {
        var bars = state.Section.Bars;
        var (least, steel) = (double.PositiveInfinity, AciSection.Steel(bars[0]));
        for (int i = 0; i < bars.Count; i++)
        {
            var (strain, own) = (state.StrainAt(bars[i].X, bars[i].Y), AciSection.Steel(bars[i]));
            bool isFarther = strain < least - SameStrain, isLevel = strain < least + SameStrain;
            steel = isFarther || (isLevel && own.YieldStrain > steel.YieldStrain) ? own : steel;
            least = Math.Min(least, strain);
        }

        return (least, steel);
    }
}
