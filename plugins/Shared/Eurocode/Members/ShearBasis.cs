using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The stresses and factors that both directions of shear, and torsion, have in common.</summary>
internal sealed class ShearBasis
{
    public ShearBasis(Calculation sheet, MemberCode code, IShearOptions options, MemberGeometry member, Force N)
    {
        (Code, Options, Member, Concrete) = (code, options, member, code.WeakestConcrete(member.Section, sheet));
        Fck = sheet.Given("f_ck", Concrete.Fck, "characteristic strength");
        Fcd = sheet.Given("f_cd", Concrete.Fcd, "design strength");
        GammaC = sheet.Given("γ_c", Concrete.GammaC, "partial factor");
        Nu = options.Nu is { } given
            ? sheet.Given("ν", given, "factor for cracked concrete, as given")
            : sheet.Let("ν", 0.6 * (1 - Fck.In(Unit.MPa) / 250), Unit.None, "factor for cracked concrete", Clauses.Nu);
        AxialTension = Force.Max(-N, default);
        HasAxialStress = N != default || member.Prestress != default;
        if (!HasAxialStress)
        {
            return;
        }

        var axial = sheet.Given("N_Ed", N, "axial force, compression positive");
        axial = member.Prestress == default ? axial : axial + sheet.Given("P", member.Prestress, "the tendons' force");
        var Ac = sheet.Given("A_c", member.Section.Gross.Area, "area of the concrete");
        AxialStress = sheet.Let("σ_cp", axial / Ac, Unit.MPa, "mean axial stress", Clauses.ConcreteShear);
        if (AxialStress > 0 && (code.AnyCompressionActsOnStruts || member.Prestress != default))
        {
            var r = AxialStress / Fcd;
            AlphaCw = sheet.Let("α_cw", Max(Min(1 + r, 1.25, 2.5 * (1 - r)), 0), Unit.None, "the struts' state", Clauses.Struts);
        }
    }

    public MemberCode Code { get; }

    public MemberClauses Clauses => Code.Clauses;

    public IShearOptions Options { get; }

    public MemberGeometry Member { get; }

    public MemberConcrete Concrete { get; }

    public Term Fck { get; }

    public Term Fcd { get; }

    public Term GammaC { get; }

    public Term Nu { get; }

    public bool HasAxialStress { get; }

    /// <summary>σcp, with the tendons' force, and negative in tension.</summary>
    public Term AxialStress { get; }

    /// <summary>The axial tension that the bars must carry, as a positive force.</summary>
    public Force AxialTension { get; }

    /// <summary>αcw; null where it is 1.</summary>
    public Term? AlphaCw { get; }

    /// <summary>The strength of the struts, with this factor for cracking.</summary>
    public Term StrutStress(Term nu) => AlphaCw is { } alpha ? alpha * nu * Fcd : nu * Fcd;
}
