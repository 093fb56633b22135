namespace RcPlatform;

/// <summary>
/// A cross-section: parts, embedded steel, bars and links. Immutable, checked when built, and safe to share between threads.
/// It is analysed with its materials' ultimate laws, unless it came from <see cref="For"/> or <see cref="WithLaws"/>.
/// </summary>
public sealed partial class Section
{
    private readonly Func<IMaterial, IMaterialLaw> _lawOf;
    private readonly Section?[] _byPurpose = new Section?[3];
    private Section? _deducting;

    private Section(
        Part[] parts, Bar[] bars, Shape[] concrete, bool deductsBars, Func<IMaterial, IMaterialLaw> lawOf, GivenLinks? links)
    {
        _links = links;
        (PartArray, BarArray, Concrete, DeductsBars, _lawOf) = (parts, bars, concrete, deductsBars, lawOf);
        Bounds = Bounds.Of(parts.Select(part => part.Shape));
    }

    /// <summary>The concrete parts and steel shapes, in the order given. The first is the one from <see cref="Of"/>.</summary>
    public IReadOnlyList<Part> Parts => field ??= PartArray.AsReadOnly();

    /// <summary>The bars and tendons, in the order given.</summary>
    public IReadOnlyList<Bar> Bars => field ??= BarArray.AsReadOnly();

    /// <summary>Whether bars displace the concrete that they lie in. Steel shapes always do.</summary>
    public bool DeductsBars { get; }

    /// <summary>The bounding box of all parts.</summary>
    public Bounds Bounds { get; }

    internal Part[] PartArray { get; }

    internal Bar[] BarArray { get; }

    /// <summary>The concrete parts as drawn, merged: the faces from which axis distances run.</summary>
    internal Shape[] Concrete { get; }

    /// <summary>A section of one material.</summary>
    public static Section Of(Shape shape, IMaterial material, double initialStrain = 0)
    {
        var ultimate = OwnLaws[(int)Purpose.Ultimate];
        return new([NewPart(shape, material, ultimate, initialStrain, isSteel: false)], [], [shape], false, ultimate, null);
    }

    /// <summary>Adds concrete, such as a topping or a jacket. It may touch the other concrete but not overlap it.</summary>
    public Section WithPart(IMaterial material, Shape shape, double initialStrain = 0) =>
        With(NewPart(shape, material, _lawOf, initialStrain, isSteel: false));

    /// <summary>
    /// Adds a steel shape: inside the concrete, which it displaces, or against its faces, like a tube round a core.
    /// </summary>
    public Section WithSteel(IMaterial material, Shape shape, double initialStrain = 0) =>
        With(NewPart(shape, material, _lawOf, initialStrain, isSteel: true));

    /// <summary>Adds bars. A prestrain in tension is a negative <paramref name="initialStrain"/>.</summary>
    public Section WithBars(IMaterial material, BarLayout bars, double initialStrain = 0)
    {
        var own = MaterialOf(material, bars);
        var law = Checked(_lawOf(own), initialStrain);
        Prestress.RequireStrainBelowProof(own, initialStrain);
        var centres = bars.PlaceIn(Concrete);
        SectionLimits.RequireBars(BarArray.Length + centres.Length);
        var all = new Bar[BarArray.Length + centres.Length];
        BarArray.CopyTo(all, 0);
        for (int i = 0; i < centres.Length; i++)
        {
            all[BarArray.Length + i] = new Bar(centres[i], bars.Area, bars.Size, own, law, initialStrain);
        }

        Fit.RequireBars(all, BarArray.Length, PartArray, Concrete);
        return new Section(PartArray, all, Concrete, DeductsBars, _lawOf, _links).WithLinksPlaced();
    }

    /// <summary>Adds bonded tendons, prestrained in tension by prestress/modulus.</summary>
    /// <param name="material">The tendons' material.</param>
    /// <param name="tendons">Where they lie.</param>
    /// <param name="prestress">
    /// Their stress after losses, as a positive number, when the concrete beside them has no strain.
    /// </param>
    public Section WithTendons(IMaterial material, BarLayout tendons, Stress prestress)
    {
        var own = MaterialOf(material, tendons);
        Prestress.RequireBelowProof(own, Require.Positive(prestress));
        return WithBars(material, tendons, -(prestress / Prestress.Modulus(_lawOf(own))));
    }

    /// <summary>The same section with bars displacing the concrete that they lie in. It is made once, and kept.</summary>
    public Section DeductingBars() => DeductsBars
        ? this
        : _deducting ??= new(PartArray, BarArray, Concrete, true, _lawOf, _links)
        {
            WithoutTrialLinks = WithoutTrialLinks?.DeductingBars(),
        };

    /// <summary>The same section with its materials' laws for a purpose.</summary>
    public Section For(Purpose purpose) =>
        _byPurpose[(int)Require.Between((int)purpose, 0, 2, nameof(purpose))] ??= WithLaws(OwnLaws[(int)purpose]);

    /// <summary>
    /// The same section and materials with other laws. The solver prepares each section once, so a check that runs on many
    /// rows should keep the result, in a <c>ConditionalWeakTable</c> for instance.
    /// </summary>
    public Section WithLaws(Func<IMaterial, IMaterialLaw> lawOf)
    {
        Require.NotNull(lawOf);
        var laws = new Dictionary<IMaterial, IMaterialLaw>(ReferenceEqualityComparer.Instance);
        IMaterialLaw Law(IMaterial material, double initialStrain) =>
            Checked(laws.TryGetValue(material, out var law) ? law : laws[material] = lawOf(material), initialStrain);

        return new(
            [.. PartArray.Select(part => part.With(Law(part.Material, part.InitialStrain), part.NetShapes))],
            [.. BarArray.Select(bar => bar.With(Law(bar.Material, bar.InitialStrain)))], Concrete, DeductsBars, lawOf,
            _links);
    }

    /// <summary>
    /// The distance from a bar's surface to the nearest face of the concrete; from its centre, if it has no diameter.
    /// </summary>
    public Length CoverOf(Bar bar) => (Fit.Depth(Concrete, Require.NotNull(bar).Centre) - bar.Radius).mm;

    /// <summary>The concrete part that a bar lies in.</summary>
    public Part PartAround(Bar bar) =>
        PartArray.Where(part => !part.IsSteel).MaxBy(part => Fit.Depth(part.NetShapes, bar.Centre))!;

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(", ", PartArray.Select(part => part.ToString()))
        + BarArray.Length switch { 0 => "", 1 => ", 1 bar", var count => $", {count} bars" }
        + (Links is null ? "" : $", {Links}");

    private static IMaterial MaterialOf(IMaterial material, BarLayout bars) =>
        Require.NotNull(bars).Diameter is { } diameter
            ? Require.NotNull(material).ForDiameter(diameter)
            : Require.NotNull(material);

    private static Part NewPart(
        Shape shape, IMaterial material, Func<IMaterial, IMaterialLaw> lawOf, double initialStrain, bool isSteel) =>
        new(Require.NotNull(shape), material, Checked(lawOf(Require.NotNull(material)), initialStrain), initialStrain, isSteel,
            [shape]);

    private static IMaterialLaw Checked(IMaterialLaw law, double initialStrain) =>
        Require.Between(initialStrain, -1, 1) == 0
            || (initialStrain > Require.NotNull(law).MinStrain && initialStrain < law.MaxStrain)
            ? Require.NotNull(law)
            : throw new InputException(
                $"The initial strain {Unit.Permille.Format(initialStrain)} lies beyond the strain limits of {law.Name}.");

    private Section With(Part added)
    {
        SectionLimits.RequireVertices(PartArray.Append(added).Sum(part => part.Shape.Rings.Sum(ring => ring.Length)));
        var parts = Fit.Insert(added, PartArray);
        var concrete = added.IsSteel ? Concrete : Topology.Union(Concrete, added.Shape);
        if (added.IsSteel)
        {
            Fit.RequireSteelInOrAgainst(added, concrete, PartArray);
        }

        Fit.RequireBars(BarArray, 0, parts, concrete);
        return new Section(parts, BarArray, concrete, DeductsBars, _lawOf, _links).WithLinksPlaced();
    }
}
