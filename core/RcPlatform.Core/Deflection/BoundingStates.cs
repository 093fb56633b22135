namespace RcPlatform;

/// <summary>The two states between which a section in service lies: uncracked and elastic (I), and as at a crack (II).</summary>
public sealed class BoundingStates
{
    private readonly Section _linear;

    /// <summary>The states of a section with its materials' laws for a duration.</summary>
    public BoundingStates(Section section, LoadDuration duration)
        : this(Require.NotNull(section).For(duration.ToPurpose()), section.Elastic(cracked: false, duration.ToPurpose()))
    {
    }

    private BoundingStates(Section service, Section linear) => (Service, _linear) = (service, linear);

    /// <summary>The section with the laws of state II.</summary>
    public Section Service { get; }

    /// <summary>The plane that lies a share of the way from one plane to another.</summary>
    public static StrainPlane Between(StrainPlane from, StrainPlane to, double share) => from + share * (to - from);

    /// <summary>The same states with other service laws for the concretes, such as those of a greater creep.</summary>
    public BoundingStates WithConcreteLaws(Func<IConcrete, IMaterialLaw> lawOf)
    {
        var service = Service.WithLaws(material => material is IConcrete concrete ? lawOf(concrete) : LawIn(Service, material));
        var linear = _linear.WithLaws(material =>
            material is IConcrete ? Laws.Linear(LawIn(service, material).TangentAt(0)) : LawIn(_linear, material));
        return new(service, linear);
    }

    /// <summary>State I.</summary>
    public SectionState Uncracked(Forces forces) => _linear.Solve(forces);

    /// <summary>State II.</summary>
    /// <exception cref="BeyondResistanceException">The section cannot carry the forces.</exception>
    public SectionState Cracked(Forces forces) => Service.Solve(forces).Solved();

    /// <summary>Whether state I is a fair model: nothing but concrete in tension has left its first slope.</summary>
    public bool IsElastic(SectionState uncracked)
    {
        static bool Within(IMaterialLaw law, double strain) =>
            strain >= law.MinStrain && strain <= law.MaxStrain && LawTable.Of(law).YieldRatio(strain) < 1;

        return uncracked.Bars.Zip(Service.Bars, (state, bar) => Within(bar.Law, state.Strain))
            .Concat(uncracked.Parts.Zip(Service.Parts, (state, part) => part.IsSteel
                ? Within(part.Law, state.MinStrain) && Within(part.Law, state.MaxStrain)
                : Within(part.Law, Math.Max(state.MaxStrain, 0))))
            .All(within => within);
    }

    private static IMaterialLaw LawIn(Section section, IMaterial material) =>
        section.Parts.FirstOrDefault(part => ReferenceEquals(part.Material, material))?.Law
        ?? section.Bars.First(bar => ReferenceEquals(bar.Material, material)).Law;
}
