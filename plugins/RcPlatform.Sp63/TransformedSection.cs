using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>
/// The uncracked elastic section, as the kern formula sees it from each corner of the concrete. Like the formula, it bends
/// about the moment's own axis through the transformed centroid, unless it is told to let its neutral axis tilt.
/// </summary>
internal sealed class TransformedSection
{
    /// <summary>A direction within this many radians of one of the section's own axes is that axis.</summary>
    private const double OnAxis = 1e-9;

    private static readonly ConditionalWeakTable<Section, TransformedSection?[]> Prepared = [];

    private readonly Section _linear;
    private readonly bool _mayTilt;
    private readonly AreaProperties _properties;
    private readonly SectionState _unloaded;
    private readonly TensionSide?[] _sides = new TensionSide?[4];

    private TransformedSection(Section section, bool mayTilt)
    {
        (_linear, _properties, _mayTilt) = (section.Elastic(cracked: false), section.Transformed(), mayTilt);
        _unloaded = Under(default);
        IsPrestressed = section.HasInitialStrain();
    }

    public bool IsPrestressed { get; }

    public static TransformedSection Of(Section section, bool mayTilt) =>
        Prepared.GetValue(section, _ => new TransformedSection?[2])[mayTilt ? 1 : 0] ??= new(section, mayTilt);

    /// <summary>Whether a moment in this direction noticeably bends the section sideways as well.</summary>
    public bool Tilts(Angle direction)
    {
        var product = (_properties.Iy - _properties.Ix) * (direction.Sin * direction.Cos) + _properties.Ixy * (2 * direction).Cos;
        return product / SecondMomentFor(direction) * (product / SecondMomentFor(direction + 90.deg)) > 1e-4;
    }

    public SectionState Under(Forces forces) => _linear.Solve(forces);

    /// <summary>The side that a moment in this direction stretches.</summary>
    public TensionSide Side(Angle direction)
    {
        TensionSide Build() => new(PlasticityFactor.Of(_linear, direction), [.. Fibres(direction)]);

        double quarters = (direction - ConcreteOutline.Of(_linear).Axis) / 90.deg;
        return Math.Abs(quarters - Math.Round(quarters)) < OnAxis ? _sides[(int)Math.Round(quarters) & 3] ??= Build() : Build();
    }

    /// <summary>Whether the forces crack the side that their moment compresses or, with no moment, any side.</summary>
    public bool CracksOtherFace(Forces forces, double? factor) =>
        CrackingMoment(forces.N, forces.M == default ? Bending(forces) : forces.Direction + 180.deg, factor) < -forces.M;

    /// <summary>
    /// The state in which the side that these forces stretch starts to crack, where N or the prestress does so unaided. The
    /// moment then is one that closes the crack, unless the tension is beyond Ncrc, which no moment helps.
    /// </summary>
    public SectionState JustCracking(Forces forces, double? factor)
    {
        var direction = Bending(forces);
        var fibre = Side(direction).FirstToCrack(forces.N, factor);
        var Ncrc = -(fibre.Area * (fibre.Concrete.RbtSer + fibre.CentralPrestress));
        if (Ncrc < default(Force) && forces.N < Ncrc)
        {
            return Under(new Forces(Ncrc));
        }

        var excess = Moment.Max(
            forces.M * (forces.Direction - direction).Cos - CrackingMoment(forces.N, direction, factor), default);
        return Under(forces - Forces.Bending(excess, direction));
    }

    /// <summary>The direction of the moment about the transformed centroid, that of N and the prestress included.</summary>
    public Angle Bending(Forces forces)
    {
        var state = Under(forces);
        var (Kx, Ky) = (state.Plane.Kx.PerMillimetre, state.Plane.Ky.PerMillimetre);
        var (Ix, Iy, Ixy) = (_properties.Ix, _properties.Iy, _properties.Ixy);
        return state.NeutralAxis is null
            ? ConcreteOutline.Of(_linear).AxisNearest(default)
            : Math.Atan2((Ixy * Kx + Iy * Ky).QuarticMillimetres, (Ix * Kx + Ixy * Ky).QuarticMillimetres).rad;
    }

    private Moment CrackingMoment(Force N, Angle direction, double? factor)
    {
        var side = Side(direction);
        return side.FirstToCrack(N, factor).CrackingMoment(N, factor ?? side.Factor);
    }

    /// <summary>The direction of the curvature that a moment gives, and the second moment that relates their sizes.</summary>
    private (Angle Across, SecondMoment SecondMoment) Response(Angle direction)
    {
        var (Ix, Iy, Ixy) = (_properties.Ix / 1.mm4, _properties.Iy / 1.mm4, _properties.Ixy / 1.mm4);
        double Kx = Iy * direction.Cos - Ixy * direction.Sin, Ky = Ix * direction.Sin - Ixy * direction.Cos;
        return (Math.Atan2(Ky, Kx).rad, ((Ix * Iy - Ixy * Ixy) / double.Hypot(Kx, Ky)).mm4);
    }

    private SecondMoment SecondMomentFor(Angle direction) => _properties.Ix * (direction.Cos * direction.Cos)
        + _properties.Iy * (direction.Sin * direction.Sin) + _properties.Ixy * (2 * direction).Sin;

    private IEnumerable<Fibre> Fibres(Angle direction)
    {
        var (centreX, centreY) = (_properties.CentroidX, _properties.CentroidY);
        var (across, secondMoment) = _mayTilt ? Response(direction) : (direction, SecondMomentFor(direction));
        Length BelowCentre(Length x, Length y, Angle up) => (centreY - y) * up.Cos + (centreX - x) * up.Sin;

        // N acts at the outline's centroid. Its lever is the one that gives the same stress at a corner in this direction.
        var (offX, offY) = (centreX - _linear.Gross.CentroidX, centreY - _linear.Gross.CentroidY);
        var (acrossOff, secondMomentOff) = Response(Math.Atan2(offX.Millimetres, offY.Millimetres).rad);
        Length Shift(Length x, Length y) => _mayTilt
            ? (offX * offX + offY * offY).Sqrt() * (BelowCentre(x, y, acrossOff) / BelowCentre(x, y, across))
                * (secondMoment / secondMomentOff)
            : BelowCentre(_linear.Gross.CentroidX, _linear.Gross.CentroidY, direction);

        foreach (var part in _linear.Parts.Where(part => !part.IsSteel))
        {
            var concrete = (Sp63Concrete)part.Material;
            double ratio = _properties.Modulus!.Value / concrete.Eb;
            Stress Prestress(Length x, Length y) => concrete.Eb * (_unloaded.StrainAt(x, y) + part.InitialStrain);

            foreach (var (x, y) in part.Net.SelectMany(shape => shape.Outline))
            {
                if (BelowCentre(x, y, across) is var distance && distance > 1e-6.mm)
                {
                    yield return new Fibre(
                        concrete, ratio * _properties.Area, ratio * secondMoment, distance, Math.Round(Shift(x, y) / 1.mm, 6).mm,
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
