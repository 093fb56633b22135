using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>9.6.4, 9.7.5 and 9.7.6.3: the least links and bars of a member whose torsion counts.</summary>
internal static class TorsionDetailing
{
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="shear">The shear check.</param>
    /// <param name="torsion">Its torsion.</param>
    /// <param name="design">The forces of the strength check, if there is one: the least bars add to what that needs.</param>
    /// <returns>Whether every rule is met.</returns>
    public static bool Judge(Calculation sheet, ShearCheck shear, Torsion torsion, Forces? design = null)
    {
        var (basis, arrangement) = (shear.Basis, shear.Basis.Member.Arrangement);
        var widest = basis.Edition.Either(12.inch, 300.mm);
        if (arrangement.GreatestSpacing.Exceeds(widest))
        {
            sheet.Warn($"Under torsion, bars should stand at most {widest} apart round the link (9.7.5.1). Add side bars.");
        }

        var barest = shear.Webs.MaxBy(web => web.LeastAv.Value / web.Av.Value)!;
        bool isMet = sheet.Rule("η_Av,T", barest.LeastAv / barest.Av, "the least links for torsion", "9.6.4.2");
        var greatest = Min(torsion.Ph / 8, sheet.Constant(widest));
        isMet &= sheet.Rule("η_s,T", basis.Spacing / greatest, "the spacing of the links for torsion", "9.7.6.3.3");
        isMet &= HeldBars.JudgeCorners(sheet, arrangement, "9.7.5.1");
        return JudgeLeastBars(sheet, shear, torsion, design) && isMet;
    }

    private static bool JudgeLeastBars(Calculation sheet, ShearCheck shear, Torsion torsion, Forces? design)
    {
        var (basis, edition) = (shear.Basis, shear.Basis.Edition);
        var bw = sheet.Named("b_w", Length.Min(basis.Member.LeastSide, shear.Webs.Min(web => web.Bw.As<Length>())));
        var leg = Max(torsion.LegNeeded, sheet.Constant(edition.Either(25.psi, 0.175.MPa), edition.StressUnit) * bw / basis.Fyt);
        var cracking = edition.Either(5, 0.42) * basis.StrongestRoot * torsion.OuterArea;
        var formula = Max((cracking - leg * torsion.Ph * basis.Fyt) / torsion.Fy, 0);
        var least = sheet.Let("A_l,min", formula, Unit.mm2, "least bars for torsion", "9.6.4.3");

        var ratio = design is { } bending && least > torsion.BarsNeeded
            ? Max(least / basis.Ast, torsion.StrengthBeside(sheet, bending, least, ",min"))
            : least / basis.Ast;
        return sheet.Rule("η_Al", ratio, "the least bars for torsion", "9.6.4.3");
    }
}
