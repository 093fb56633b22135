using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Creep under a sustained stress above 0.45·fck, where it grows faster than the stress.</summary>
internal static class NonlinearCreep
{
    public const double LinearLimit = 0.45;

    /// <summary>A member's long-term states. The whole member takes the creep of its most compressed fibre.</summary>
    public static BoundingStates States(Calculation sheet, BentMember member, ServiceClauses code)
    {
        var states = new BoundingStates(member.Section, LoadDuration.LongTerm);
        sheet.Note($"Laws: {string.Join("; ", states.Service.Parts.Select(part => part.Law.Name).Distinct())}.");

        // Prestress can compress a section most where it has no moment, as at the far end.
        Length[] places = [member.Beam.PeakPosition, member.Beam.Span];
        var (concrete, stress) = places.Select(place => SustainedStress(member, place)).MaxBy(at => at.Stress / at.Concrete.Fck);
        if (stress <= LinearLimit * concrete.Fck)
        {
            return states;
        }

        var sigma = sheet.Found("σ_c", stress, "greatest concrete stress when the sustained load arrives");
        var factor = Factor(sheet, sigma, sheet.Given("f_ck", concrete.Fck, $"strength of {concrete.Name}"), code);
        var phi = sheet.Given("φ", LinearCreep(concrete), "creep coefficient");
        sheet.Let("φ_nl", phi * factor, Unit.None, "nonlinear creep coefficient, for the whole member", code.NonlinearCreep);
        return states.WithConcreteLaws(each => LongTermLaw(each, factor.Value));
    }

    /// <summary>By how much the creep coefficient grows.</summary>
    public static Term Factor(Calculation sheet, Term sigma, Term fck, ServiceClauses code) => sheet.Let(
        "k_nl", Exp(1.5 * (sigma / fck - LinearLimit)), Unit.None, "growth of creep above 0.45·fck", code.NonlinearCreep);

    private static (IConcrete Concrete, Stress Stress) SustainedStress(BentMember member, Length position)
    {
        var (section, forces) = (member.Section, member.ForcesAt(position));
        bool isCracked = !member.TensionStiffening
            || section.CrackingRatio(forces) > 1 || section.CrackingRatio(member.EarlierForcesAt(position)) > 1;
        return ServiceMaterials.MostCompressed(ServiceMaterials.AtLoading(section, forces * member.LongTermShare, isCracked));
    }

    private static double LinearCreep(IConcrete concrete) =>
        Math.Max(concrete.Ecm / concrete.Law(Purpose.LongTerm).TangentAt(0) - 1, 0);

    private static MaterialLaw LongTermLaw(IConcrete concrete, double factor)
    {
        double stretch = 1 + factor * LinearCreep(concrete), elastic = concrete.Fck / concrete.Ecm;
        double limit = Math.Max(elastic, concrete.Law(Purpose.ShortTerm).MaxStrain);
        return Laws.Bilinear(concrete.Fck, stretch * elastic, stretch * limit);
    }
}
