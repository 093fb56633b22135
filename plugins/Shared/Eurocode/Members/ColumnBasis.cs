using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>What a compressed column's two planes have in common.</summary>
internal sealed class ColumnBasis
{
    private readonly bool _isCreepKnown;

    public ColumnBasis(Calculation sheet, MemberCode code, IColumnOptions options, MemberGeometry member, Force axial)
    {
        (Clauses, Options, Member, Concrete) = (code.Clauses, options, member, code.WeakestConcrete(member.Section, sheet));
        string clause = Clauses.SlendernessLimit;
        N = sheet.Given("N_Ed", axial, "axial force");
        Length = sheet.Given("l", options.Length, "length", unit: Unit.m);
        var alphaH = Min(Max(2 / Sqrt(Length.In(Unit.m)), sheet.Fraction(2, 3)), 1);
        Inclination = sheet.Let("θ_i", options.BasicInclination * alphaH, Unit.None, "inclination", Clauses.Imperfection);

        var squash = sheet.Named("A_c", member.Section.Gross.Area) * sheet.Named("f_cd", Concrete.Fcd);
        RelativeForce = sheet.Let("n", N / squash, Unit.None, "relative force", clause);
        var bars = sheet.Named("A_s", member.SteelArea) * sheet.Named("f_yd", member.YieldForce / member.SteelArea);
        SteelRatio = sheet.Let("ω", bars / squash, Unit.None, "steel ratio", clause);
        B = sheet.Let("B", Sqrt(1 + 2 * SteelRatio), Unit.None, "factor for the steel", clause);
        if ((options.EffectiveCreep ?? Concrete.Creep) is not { } creep)
        {
            A = sheet.Given("A", 0.7, "factor for creep that is not known", clause);
            return;
        }

        _isCreepKnown = true;
        Creep = sheet.Given(
            "φ_ef", creep, options.EffectiveCreep is null ? "effective creep: the concrete's whole creep" : "effective creep");
        A = sheet.Let("A", 1 / (1 + 0.2 * Creep), Unit.None, "factor for creep", clause);
    }

    public MemberClauses Clauses { get; }

    public IColumnOptions Options { get; }

    public MemberGeometry Member { get; }

    public MemberConcrete Concrete { get; }

    public Term N { get; }

    public Term Length { get; }

    public Term Inclination { get; }

    public Term RelativeForce { get; }

    public Term SteelRatio { get; }

    public Term Creep { get; }

    public Term A { get; }

    public Term B { get; }

    public void RequireCreep()
    {
        if (!_isCreepKnown)
        {
            throw new NotCoveredException(
                "A slender column needs its creep. Set EffectiveCreep, or the concrete's CreepCoefficient.");
        }
    }
}
