using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The strengths that both directions of shear, and torsion, have in common.</summary>
internal sealed class ShearBasis
{
    public ShearBasis(Calculation sheet, MemberGeometry member, double factorOnRb, double factorOnRbt)
    {
        Member = member;
        var concrete = Weakest(member.Section, sheet);
        Rb = sheet.Given("R_b,γ", factorOnRb * concrete.Rb, "Rb, with its factors γb", "6.1.12");
        Rbt = sheet.Given("R_bt,γ", factorOnRbt * concrete.Rbt, "Rbt, with γb1", "6.1.12");
        if (member.Section.Links is not { } links)
        {
            return;
        }

        if (links.Material is not Sp63Rebar { Rsw: { } tabulated } steel)
        {
            throw new NotCoveredException(
                $"SP 63 tabulates the strength of links by class, and has none for {links.Material.Name}. "
                + "Use A240, A400, A500 or B500, or give it with { Rsw = … }.");
        }

        var Rsw = sheet.Given("R_sw", Stress.Min(tabulated, steel.Rs), "design strength of the links, at most Rs");
        var area = sheet.Given("A_sw,1", links.Layout.Size.Area, "one leg of a link");
        Spacing = sheet.Given("s_w", links.Layout.Spacing, "spacing of the links");
        OneLeg = sheet.Let("q_sw,1", Rsw * area / Spacing, Unit.kNperM, "force per length in one leg", "8.1.33");
    }

    public MemberGeometry Member { get; }

    public Term Rb { get; }

    public Term Rbt { get; }

    public Term Spacing { get; }

    /// <summary>qsw of one leg; null without links.</summary>
    public Term? OneLeg { get; }

    public static Sp63Concrete Weakest(Section section, Calculation sheet)
    {
        if (section.Parts is [{ Material: Sp63Concrete only }])
        {
            return only;
        }

        var all = Sp63Concrete.AllOf(section);
        if (all.Length > 1)
        {
            sheet.Warn("The section has several concretes. Shear and slenderness take the weakest throughout.");
            sheet.LeavesOut("shear at the joints between concretes");
        }

        return all.MinBy(concrete => concrete.Rb)!;
    }

    /// <summary>φn of 8.1.34, and whether the member is compressed; null where it is 1.</summary>
    public (Term Factor, bool IsCompressed)? AxialFactor(Calculation sheet, Force axial, bool compressionHelps)
    {
        const string Clause = "8.1.34";
        if (axial + Member.Prestress == default)
        {
            return null;
        }

        var N = sheet.Given("N", axial + Member.Prestress, "axial force with any tendons' force, compression positive");
        var (Ab, bars) = (sheet.Named("A_b", Member.Section.Gross.Area), sheet.Named("EA_s", Member.AxialStiffness));
        if (N < 0)
        {
            var tension = sheet.Let("σ_t", -N / (Ab + bars * 0.0001 / Rbt), Unit.MPa, "mean tension", Clause);
            return (sheet.Let("φ_n", Max(1 - tension / (2 * Rbt), 0), Unit.None, "factor for the axial force", Clause), false);
        }

        var stress = sheet.Let("σ_cp", N / (Ab + bars * 0.002 / Rb), Unit.MPa, "mean stress", Clause);
        var factor = Max(Min(1 + stress / Rb, compressionHelps ? 1.25 : 1, 2.5 * (1 - stress / Rb)), 0);
        return (sheet.Let("φ_n", factor, Unit.None, "factor for the axial force", Clause), true);
    }
}
