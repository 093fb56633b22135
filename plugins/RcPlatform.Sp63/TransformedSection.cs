namespace RcPlatform.Methods;

/// <summary>
/// The uncracked elastic section, as the kern formula sees it from each corner of the concrete. Like the formula, it bends
/// about the transformed centroid's own x or y axis.
/// </summary>
internal sealed class TransformedSection
{
    private readonly Section _linear;
    private readonly AreaProperties _properties;
    private readonly SectionState _unloaded;
    private readonly TensionSide?[] _sides = new TensionSide?[4];

    public TransformedSection(Section section)
    {
        (_linear, _properties) = (section.Elastic(cracked: false), section.Transformed());
        _unloaded = Under(default);
        IsPrestressed = HasInitialStrain(section);
    }

    public bool IsPrestressed { get; }

    /// <summary>Whether a moment about one axis noticeably bends the section about the other as well.</summary>
    public bool Tilts => Math.Abs(_properties.Ixy / _properties.Ix * (_properties.Ixy / _properties.Iy)) > 1e-4;

    public static bool HasInitialStrain(Section section) =>
        section.Bars.Any(bar => bar.InitialStrain != 0) || section.Parts.Any(part => part.InitialStrain != 0);

    public SectionState Under(Forces forces) => _linear.Solve(forces);

    /// <summary>The side that a moment about x or about y stretches.</summary>
    public TensionSide Side(Angle direction)
    {
        int quarter = (int)Math.Round(direction / 90.deg) & 3;
        return _sides[quarter] ??= new(PlasticityFactor.Of(_linear, quarter * 90.deg), [.. Fibres(quarter * 90.deg)]);
    }

    public bool CracksOtherFace(Forces forces, double? factor)
    {
        var side = Side(forces.Direction + 180.deg);
        return side.FirstToCrack(forces.N, factor).CrackingMoment(forces.N, factor ?? side.Factor) < -forces.M;
    }

    private IEnumerable<Fibre> Fibres(Angle direction)
    {
        var (centreX, centreY) = (_properties.CentroidX, _properties.CentroidY);
        Length BelowCentre(Length x, Length y) => (centreY - y) * direction.Cos + (centreX - x) * direction.Sin;
        var shift = Math.Round(BelowCentre(_linear.Gross.CentroidX, _linear.Gross.CentroidY) / 1.mm, 6).mm;
        var secondMoment = Math.Abs(direction.Cos) > 0.5 ? _properties.Ix : _properties.Iy;
        foreach (var part in _linear.Parts.Where(part => !part.IsSteel))
        {
            var concrete = (Sp63Concrete)part.Material;
            double ratio = _properties.Modulus!.Value / concrete.Eb;
            Stress Prestress(Length x, Length y) => concrete.Eb * (_unloaded.StrainAt(x, y) + part.InitialStrain);

            foreach (var (x, y) in part.Net.SelectMany(shape => shape.Outline))
            {
                if (BelowCentre(x, y) is var distance && distance > 1e-6.mm)
                {
                    yield return new Fibre(
                        concrete, ratio * _properties.Area, ratio * secondMoment, distance, shift,
                        Prestress(x, y), Prestress(centreX, centreY));
                }
            }
        }
    }

    /// <summary>The corners that a moment stretches, and the code's ratio Wpl/Wred for that moment.</summary>
    internal sealed record TensionSide(double Factor, Fibre[] Fibres)
    {
        public Fibre FirstToCrack(Force N, double? factor) =>
            Fibres.MinBy(fibre => fibre.CrackingMoment(N, factor ?? Factor).NewtonMillimetres)
            ?? throw new NotCoveredException("The elastic-plastic modulus needs concrete on both sides of the neutral axis.");
    }

    /// <summary>One corner, with the section transformed to that corner's concrete.</summary>
    internal sealed record Fibre(
        Sp63Concrete Concrete, Area Area, SecondMoment SecondMoment, Length Distance, Length Shift,
        Stress Prestress, Stress CentralPrestress)
    {
        /// <summary>The moment that uses up what N and the prestress leave of γ·Rbt,ser; it ranks the corners.</summary>
        public Moment CrackingMoment(Force N, double factor) =>
            (factor * Concrete.RbtSer + Prestress + N / Area) * (SecondMoment / Distance) + N * Shift;
    }
}
