using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>Gross, transformed and cracked properties, and the linear section that they describe.</summary>
internal static class ElasticProperties
{
    private static readonly ConditionalWeakTable<Section, Section?[]> LinearSections = [];

    public static AreaProperties Gross(Section section) => new(Sum(section, _ => 1, (_, shape) => shape));

    public static AreaProperties Transformed(Section section, Purpose purpose) =>
        Weighted(Linearised(section, cracked: false, purpose), (_, shape) => shape, _ => true);

    public static AreaProperties Cracked(Section section, Forces forces, Purpose purpose)
    {
        if (forces == default && section.Bars.All(bar => bar.InitialStrain == 0))
        {
            throw new InputException(
                "Cracked properties need forces that say which side is cracked, such as new Forces(Mx: 1.kNm).");
        }

        var linear = Linearised(section, cracked: true, purpose);
        var state = linear.Solve(forces).Solved();
        return Weighted(
            linear, (part, shape) => part.IsSteel ? shape : state.Compressed(shape, part.InitialStrain),
            bar => state.StrainAt(bar.X, bar.Y) + linear.PartAround(bar).InitialStrain > 0);
    }

    public static Section Linearised(Section section, bool cracked, Purpose purpose)
    {
        var laws = section.For(purpose);
        return LinearSections.GetValue(laws, _ => new Section?[2])[cracked ? 1 : 0] ??= laws.WithLaws(material =>
        {
            bool isConcrete = section.Parts.Any(part => !part.IsSteel && part.Material == material);
            return Laws.Linear(Modulus(material, purpose, isConcrete), tension: !(cracked && isConcrete));
        });
    }

    public static Moment CrackingMoment(Section section, Force axial, Angle direction, Purpose purpose)
    {
        if (!section.Parts.Any(part => part.Material is IConcrete))
        {
            throw new NotCoveredException(
                $"A cracking moment needs a concrete that states its tensile strength, but this is {section}.");
        }

        // Strain is linear in the moment, so two states give the moment at which each vertex cracks.
        var linear = Linearised(section, cracked: false, purpose);
        var step = 1.MPa * section.Gross.Area * section.Gross.Area.Sqrt();
        var start = linear.Solve(new Forces(axial));
        var next = linear.Solve(new Forces(axial, step * direction.Cos, step * direction.Sin));
        double factor = double.PositiveInfinity;
        foreach (var part in linear.Parts)
        {
            if (part.Material is not IConcrete concrete)
            {
                continue;
            }

            double limit = -(concrete.Fctm / part.Law.TangentAt(0)) - part.InitialStrain;
            foreach (var (x, y) in part.Net.SelectMany(shape => shape.Outline))
            {
                double from = start.StrainAt(x, y), rate = next.StrainAt(x, y) - from;
                factor = Math.Min(factor, from <= limit ? 0 : rate < 0 ? (limit - from) / rate : factor);
            }
        }

        return factor * step;
    }

    private static Stress Modulus(IMaterial material, Purpose purpose, bool isConcrete)
    {
        if (material is IConcrete concrete && purpose == Purpose.ShortTerm)
        {
            return concrete.Ecm;
        }

        // A composite bar is stiff in tension only.
        var law = material.Law(purpose);
        var modulus = isConcrete ? law.TangentAt(0) : Stress.Max(law.TangentAt(0), law.TangentAt(-1e-6));
        return modulus > default(Stress)
            ? modulus
            : throw new NotCoveredException(
                $"Elastic properties need a modulus, but the law '{law.Name}' has no slope at zero strain.");
    }

    private static AreaProperties Weighted(Section linear, Func<Part, Shape, Shape?> active, Func<Bar, bool> displaces)
    {
        var reference = linear.Parts[0].Law.TangentAt(0);
        double Ratio(IMaterialLaw law) => law.TangentAt(0) / reference;
        var sums = Sum(linear, part => Ratio(part.Law), active);
        foreach (var bar in linear.Bars)
        {
            double displaced = linear.DeductsBars && displaces(bar) ? Ratio(linear.PartAround(bar).Law) : 0;
            sums.Add(bar.Centre, (Ratio(bar.Law) - displaced) * bar.Area.SquareMillimetres);
        }

        return new AreaProperties(sums, reference);
    }

    private static AreaSums Sum(Section section, Func<Part, double> weight, Func<Part, Shape, Shape?> active)
    {
        var sums = new AreaSums(section.Bounds.Centre);
        foreach (var part in section.PartArray)
        {
            foreach (var shape in part.NetShapes)
            {
                if (active(part, shape) is { } counted)
                {
                    sums.Add(counted, weight(part));
                }
            }
        }

        return sums;
    }
}
