namespace RcPlatform;

// Laws that a user put in place of the materials' own, which a check must either use or say that it does not.
public sealed partial class Section
{
    private static readonly Func<IMaterial, IMaterialLaw>[] OwnLaws =
    [
        material => material.Law(Purpose.Ultimate),
        material => material.Law(Purpose.ShortTerm),
        material => material.Law(Purpose.LongTerm),
    ];

    private Section? _forStrength;

    /// <summary>The materials to which <see cref="WithLaws"/> gave a law that is none of their own, with that law.</summary>
    public IReadOnlyList<(IMaterial Material, IMaterialLaw Law)> GivenLaws =>
        field ??= Array.IndexOf(OwnLaws, _lawOf) >= 0 ? Array.Empty<(IMaterial, IMaterialLaw)>() : FindGivenLaws();

    /// <summary>The same section with its <see cref="GivenLaws"/>, and the ultimate laws of its other materials.</summary>
    public Section ForStrength() =>
        ReferenceEquals(_lawOf, OwnLaws[(int)Purpose.Ultimate]) ? this
        : GivenLaws.Count == 0 ? For(Purpose.Ultimate)
        : _forStrength ??= WithLaws(material => GivenLawOf(material) ?? material.Law(Purpose.Ultimate));

    /// <summary>A material's entry in <see cref="GivenLaws"/>; null if it has a law of its own.</summary>
    public IMaterialLaw? GivenLawOf(IMaterial material)
    {
        for (int i = 0; i < GivenLaws.Count; i++)
        {
            if (ReferenceEquals(GivenLaws[i].Material, material))
            {
                return GivenLaws[i].Law;
            }
        }

        return null;
    }

    private static bool IsOwn(IMaterial material, IMaterialLaw law)
    {
        try
        {
            return OwnLaws.Any(own => ReferenceEquals(own(material), law));
        }
        catch (NotCoveredException)
        {
            // A concrete with no creep coefficient has no long-term law, which is the last one tried.
            return false;
        }
    }

    private (IMaterial, IMaterialLaw)[] FindGivenLaws() =>
    [
        .. PartArray.Select(part => (part.Material, part.Law)).Concat(BarArray.Select(bar => (bar.Material, bar.Law)))
            .DistinctBy(each => (object)each.Material, ReferenceEqualityComparer.Instance)
            .Where(each => !IsOwn(each.Material, each.Law)),
    ];
}
