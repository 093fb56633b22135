using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The two simplified methods, in a plane in which the column is slender.</summary>
internal readonly record struct SlenderPlane(
    Calculation Sheet, ColumnBasis Basis, BucklingPlane Plane, Term L0, Term Lambda, bool IsUniform)
{
    /// <summary>The second-order moment by nominal curvature.</summary>
    public Term ByCurvature()
    {
        var (sheet, section, member, clause) = (Sheet, Plane.Section, Basis.Member, Basis.Clauses.Curvature);
        if (!section.IsSymmetric)
        {
            throw new NotCoveredException(
                "The method of nominal curvature needs a section that is symmetric with its bars. "
                + "Set Method to Stiffness or General.");
        }

        var (n, omega, fck) = (Basis.RelativeForce, Basis.SteelRatio, sheet.Named("f_ck", Basis.Concrete.Fck).In(Unit.MPa));
        var Kr = sheet.Let(
            "K_r", Max(Min((1 + omega - n) / (0.6 + omega), 1), 0), Unit.None, "factor for the axial force", clause);
        var Kphi = sheet.Let(
            Plane.Symbol("K_φ"), Max(1 + (0.35 + fck / 200 - Lambda / 150) * Basis.Creep, 1), Unit.None,
            "factor for creep", clause);
        var d = sheet.Named("h", section.Depth) / 2 + sheet.Named("i_s", section.BarRadius);
        var fyd = sheet.Named("f_yd", member.YieldForce / member.SteelArea);
        var Es = sheet.Named("E_s", member.AxialStiffness / member.SteelArea);
        var curvature = sheet.Let(
            Plane.Symbol("κ"), Kr * Kphi * fyd / (Es * 0.45 * d), Unit.perM, "curvature at the bars' yield strain", clause);
        double divisor = Basis.Options.CurvatureDivisor;
        if (IsUniform && Plane.Moment != default && divisor == IColumnOptions.UsualCurvatureDivisor)
        {
            sheet.Note("Under a uniform moment the code asks to consider a CurvatureDivisor below 10, down to 8.", clause);
        }

        return Basis.N * sheet.Let(Plane.Symbol("e_2"), curvature * Pow(L0, 2) / divisor, Unit.mm, "deflection", clause);
    }

    /// <summary>
    /// The factor on the first-order moment by nominal stiffness, or null once the sheet has failed for buckling.
    /// </summary>
    public Term? ByStiffness()
    {
        var (sheet, section, member, clause) = (Sheet, Plane.Section, Basis.Member, Basis.Clauses.Stiffness);
        if (member.SteelArea < 0.002 * member.Section.Gross.Area)
        {
            throw new NotCoveredException("The method of nominal stiffness needs bars of 0.2 % of the section or more.");
        }

        var k1 = Sqrt(sheet.Named("f_ck", Basis.Concrete.Fck).In(Unit.MPa) / 20);
        var Kc = sheet.Let(
            Plane.Symbol("K_c"), k1 * Min(Basis.RelativeForce * Lambda / 170, 0.2) / (1 + Basis.Creep), Unit.None,
            "factor for cracking and creep", clause);
        var concrete = sheet.Named("E_cd", Basis.Concrete.Ecd) * sheet.Named("I_c", section.Inertia);
        var EI = sheet.Let(
            Plane.Symbol("EI"), Kc * concrete + sheet.Named("EI_s", section.BarStiffness), Unit.kNm2, "stiffness", clause);
        var NB = sheet.Let(Plane.Symbol("N_B"), Pow(sheet.Pi, 2) * EI / Pow(L0, 2), Unit.kN, "buckling load", clause);
        if (Basis.N >= NB)
        {
            sheet.Fail("buckling: the axial force reaches the buckling load");
            return null;
        }

        var beta = Pow(sheet.Pi, 2) / MomentShape();
        return sheet.Let(Plane.Symbol("η_2"), 1 + beta / (NB / Basis.N - 1), Unit.None, "magnification", clause);
    }

    private double MomentShape()
    {
        double given = Basis.Options.MomentShape;
        if (given == IColumnOptions.UsualMomentShape || Plane.EndMomentRatio == 1)
        {
            return given;
        }

        Sheet.Warn("MomentShape is not used in a plane with unequal end moments: their equivalent moment is uniform.");
        return IColumnOptions.UsualMomentShape;
    }
}
