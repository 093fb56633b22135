using static RcPlatform.Methods.MemberBasis;
using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>9.6.3, 9.7.6.2, 10.6.2 and 10.7.6.5: where shear asks for the least links, and their spacing.</summary>
internal static class ShearLinks
{
    public static void Judge(Calculation sheet, ShearCheck shear, bool isBeam)
    {
        var basis = shear.Basis;
        var needy = shear.Webs.Where(web => isBeam ? BeamNeedsLinks(basis, web) : web.Vu > Phi * web.Vc / 2);
        foreach (var sides in needy.GroupBy(web => web.Web.Axis))
        {
            if (basis.Links is null)
            {
                sheet.Fail("no links, where the shear needs Av,min");
                return;
            }

            sheet.WorstOf([.. sides], (own, web) => Judge(own, basis, web, isBeam));
        }
    }

    private static bool BeamNeedsLinks(MemberBasis basis, ShearedWeb web)
    {
        bool isShallow = !web.Web.Height.Exceeds(basis.Edition.Either(10.inch, 250.mm));
        var threshold = Phi * basis.Edition.Either(1, 0.083) * basis.Lambda * basis.Root * web.Bw * web.D;
        return web.NeedsLinks || (!isShallow && web.Vu > threshold);
    }

    private static void Judge(Calculation sheet, MemberBasis basis, ShearedWeb web, bool isBeam)
    {
        var (edition, clause) = (basis.Edition, isBeam ? "9.7.6.2.2" : "10.7.6.5.2");
        sheet.Rule(web.Symbol("η_Av"), web.LeastAv / web.Av, "the least links for shear", isBeam ? "9.6.3" : "10.6.2");

        bool isHeavy = web.Vu / Phi - web.Vc > edition.Either(4, 0.33) * basis.Root * web.Bw * web.D;
        Term Limit(Term ofDepth)
        {
            var usual = Min(ofDepth, sheet.Constant(edition.Either(24.inch, 600.mm)));
            return isHeavy ? usual / 2 : usual;
        }

        string along = isHeavy ? "the spacing of the links, halved for a high Vs" : "the spacing of the links for shear";
        sheet.Rule(web.Symbol("η_s"), basis.Spacing / Limit(web.D / 2), along, clause);
        if (isBeam && web.Web.LegSpacing != default)
        {
            var across = sheet.Named("s_w", web.Web.LegSpacing);
            sheet.Rule(web.Symbol("η_legs"), across / Limit(web.D), "the distance between legs", clause);
        }
    }
}
