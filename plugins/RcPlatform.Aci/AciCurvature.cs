using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// The curvature of ACI 318-19, 24.2: one effective moment of inertia for the whole member, and a factor for sustained load.
/// An <see cref="AciConcrete"/> supplies it.
/// </summary>
public sealed record AciCurvature : ICurvatureModel
{
    private const string Effective = "24.2.3.5";

    /// <inheritdoc/>
    public string Name => Aci.Code;

    /// <summary>ξ (24.2.4.1.3): 2 for five years or more, the default; 1.4 for a year, 1.2 for six months, 1 for three.</summary>
    public double TimeFactor { get; init => field = Require.Between(value, 0, 2, nameof(TimeFactor)); } = 2;

    CurvatureOptions ICurvatureModel.Options =>
        CurvatureOptions.TensionStiffening | CurvatureOptions.CrackedBy | CurvatureOptions.LongTermShare;

    /// <inheritdoc/>
    public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member)
    {
        var section = member.Section.For(Purpose.ShortTerm).DeductingBars();
        var concrete = ConcreteOf(section, member, sheet);
        var peak = member.Beam.PeakForces;
        if (peak.M == default)
        {
            return _ => default;
        }

        // Bars that yield are warned of, and a moment that they cannot carry fails the check.
        sheet.WarnOfYield(section.Solve(peak));
        var (gross, cracked) = (section.WithoutReinforcement().Elastic(cracked: false), section.Elastic(cracked: true));
        var (whole, atCrack) = (gross.Solve(peak), cracked.Solve(peak));
        double uncracked = UncrackedShare(sheet, member, concrete, whole, atCrack);
        double growth = member.Duration == LoadDuration.LongTerm ? Growth(sheet, member, atCrack) : 1;

        // 1/Ie is a weighted mean of 1/Icr and 1/Ig. The same mean of the curvatures also holds in skew bending.
        return position =>
        {
            var forces = member.Beam.ForcesAt(position);
            var plane = gross.Solve(forces).Plane;
            return growth * (uncracked == 1 ? plane : BoundingStates.Between(cracked.Solve(forces).Plane, plane, uncracked));
        };
    }

    private static AciConcrete ConcreteOf(Section section, BentMember member, Calculation sheet)
    {
        if (AciSection.Of(section, sheet).Concretes is not [var concrete] || member.N < default(Force))
        {
            throw new NotCoveredException($"Deflection to {Aci.Code} covers a member of one concrete, with no axial tension.");
        }

        if (member.N > default(Force))
        {
            sheet.Warn($"The axial compression is left out: the effective moment of inertia of {Aci.Code} has no place for it.");
        }

        return concrete;
    }

    /// <summary>The weight of 1/Ig in 1/Ie, which is (2Mcr/3Ma)².</summary>
    private static double UncrackedShare(
        Calculation sheet, BentMember member, AciConcrete concrete, SectionState whole, SectionState atCrack)
    {
        var Ig = sheet.Found("I_g", Inertia(whole, concrete), "of the gross concrete, without bars");
        var Icr = sheet.Found("I_cr", Inertia(atCrack, concrete), "of the cracked section, with bars at Es/Ec");
        var fr = sheet.Given("f_r", concrete.Fr, "modulus of rupture", "19.2.3.1", concrete.Edition.StressUnit);
        var edgeStress = -whole.Parts.Min(part => part.MinStrain) * concrete.Ec;
        var S = sheet.Found("S", whole.Forces.M / edgeStress, "gross section modulus of the stretched edge, Ig/yt");
        var Mcr = sheet.Let("M_cr", fr * S, Unit.kNm, "cracking moment", Effective);
        var earlier = member.CrackedBy?.PeakForces.M ?? default;
        var Ma = sheet.Given("M_a", Moment.Max(whole.Forces.M, earlier), "greatest moment so far");
        var m = member.TensionStiffening
            ? sheet.Let("m", 2 * Mcr / (3 * Ma), Unit.None, "below 1, the member cracks", Effective)
            : sheet.Given("m", 0, "no tension stiffening");
        if (m >= 1 || Icr >= Ig)
        {
            sheet.Let("I_e", Ig, Unit.cm4, "effective moment of inertia, which is at most Ig", Effective);
            return 1;
        }

        sheet.Let("I_e", Icr / (1 - Pow(m, 2) * (1 - Icr / Ig)), Unit.cm4, "effective moment of inertia", Effective);
        return m.Value * m.Value;
    }

    /// <summary>M/(Ec·κ), with the curvature in the plane of the moment.</summary>
    private static SecondMoment Inertia(SectionState state, AciConcrete concrete)
    {
        var (plane, direction) = (state.Plane, state.Forces.Direction);
        return state.Forces.M / (plane.Kx * direction.Cos + plane.Ky * direction.Sin) / concrete.Ec;
    }

    private double Growth(Calculation sheet, BentMember member, SectionState atCrack)
    {
        var web = MemberGeometry.Of(member.Section).MainWeb(atCrack.Forces);
        var (left, right) = member.Section.Reach(web.Direction + 90.deg);
        var compressed = atCrack.Bars.Where(bar => bar.Strain > 0).Sum(bar => bar.Bar.Area);
        var ratio = sheet.Named("A'_s", compressed) / (sheet.Named("b", right - left) * sheet.Named("d", web.Depth));
        var rho = sheet.Let("ρ'", ratio, Unit.None, "ratio of the compressed bars");
        var xi = sheet.Given("ξ", TimeFactor, "for the load's duration", "24.2.4.1.3");
        var added = sheet.Let("λ_Δ", xi / (1 + 50 * rho), Unit.None, "creep and shrinkage, over the immediate", "24.2.4.1.1");
        var share = sheet.Given("k_s", member.LongTermShare, "sustained share of the load");
        return sheet.Let("k_Δ", 1 + share * added, Unit.None, "factor on the immediate curvature").Value;
    }
}
