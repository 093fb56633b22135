using static RcPlatform.Methods.MemberBasis;
using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Shear and torsion under one set of forces. Making one works it on the sheet.</summary>
internal sealed class ShearCheck
{
    private readonly List<ShearedWeb> _webs = [];

    public ShearCheck(Calculation sheet, AciSection section, AciShearOptions options, Forces given)
    {
        sheet.Begin("Shear and torsion");
        sheet.Heading("Shear and torsion");
        sheet.LeavesOut("deep beams, shear friction, and links that hang a load");
        (Basis, Options, Forces) = (new MemberBasis(sheet, section), options, given.WithoutNoise(section.Given));
        if (Basis.Links is { } links && links.Layout.Inclination < 90.deg)
        {
            sheet.Warn("Inclined links count as upright ones in shear, which is safe if they lean across the cracks.");
        }

        var cases = Basis.Member.ShearCases(Forces);
        Torsion = Forces.T == default ? null : Torsion.Of(sheet, Basis, Forces, options.IsCompatibilityTorsion);
        if (cases is [[]] && Torsion is null)
        {
            sheet.Criterion("η_V", 0, "no shear, and no torsion that counts");
            return;
        }

        if (Forces.N != default)
        {
            var stress = Min(sheet.Named("N_u", Forces.N) / (6 * Basis.Ag), 0.05 * Basis.Fc);
            AxialStress = sheet.Let("v_N", stress, Basis.Edition.StressUnit, "Nu/6Ag, negative in tension", "22.5.5.1");
        }

        sheet.WorstOf(cases is [[]] ? [[WebUnderTorsionAlone()]] : cases, Work);
    }

    public MemberBasis Basis { get; }

    public AciShearOptions Options { get; }

    /// <summary>The forces, without noise.</summary>
    public Forces Forces { get; }

    public Term? AxialStress { get; }

    /// <summary>Null where there is none that counts.</summary>
    public Torsion? Torsion { get; }

    /// <summary>Every web that may carry the shear. Where no moment says which side is stretched, both are here.</summary>
    public IReadOnlyList<ShearedWeb> Webs => _webs;

    private WebShear WebUnderTorsionAlone()
    {
        var web = Basis.Member.MainWeb(Forces);
        return new WebShear(web, default, web.Direction);
    }

    private void Work(Calculation sheet, IReadOnlyList<WebShear> loads)
    {
        var webs = new ShearedWeb[loads.Count];
        for (int i = 0; i < webs.Length; i++)
        {
            if (webs.Length > 1 && sheet.IsRecording)
            {
                sheet.Heading($"Shear along {loads[i].Web.Axis}");
            }

            var web = webs[i] = new ShearedWeb(sheet, this, loads[i], isOneOfTwo: webs.Length > 1);
            _webs.RemoveAll(tried => tried.Web == web.Web);
            _webs.Add(web);
            JudgeWeb(sheet, web);
        }

        if (Torsion is { } torsion)
        {
            sheet.Criterion("η_T", torsion.LinkRatio, "the links, in torsion", "22.7.6.1");
            sheet.Criterion("η_l", torsion.BarsNeeded / Basis.Ast, "the bars, in torsion", "22.7.6.1");
            sheet.Criterion("η_max", Crushing(webs, torsion), "the size of the section, in shear and torsion", "22.7.7.1");
        }

        if (webs is [var alongY, var alongX])
        {
            JudgeBothAxes(sheet, alongY, alongX);
        }
    }

    private void JudgeWeb(Calculation sheet, ShearedWeb web)
    {
        if (web.Vu.Value == 0)
        {
            return;
        }

        var Vn = Basis.Links is null ? web.Vc : web.Vc + web.Vs;
        if (Vn.Value == 0)
        {
            sheet.Fail("shear that needs links: the concrete resists none");
        }
        else if (Torsion is { } torsion)
        {
            var ratio = (web.Vu / Phi + torsion.LinkRatio * web.Vs) / Vn;
            sheet.Criterion(web.Symbol("η_V"), ratio, "the links, in shear and torsion", "9.5.4.3");
        }
        else
        {
            var strength = sheet.Let(web.Symbol("φV_n"), Phi * Vn, Unit.kN, "design shear strength", "22.5.1.1");
            sheet.Criterion(web.Symbol("η_V"), web.Vu / strength, "the shear strength", "22.5.1.1");
            var greatest = Phi * (web.Vc + web.StrutStress * web.Bw * web.D);
            sheet.Criterion(web.Symbol("η_max"), web.Vu / greatest, "the size of the section, in shear", "22.5.1.2");
        }
    }

    /// <summary>In a solid section the stresses are at right angles. In a hollow one, each wall adds its own shear.</summary>
    private Term Crushing(ShearedWeb[] webs, Torsion torsion)
    {
        bool isHollow = Basis.Member.Wall.RealThickness is not null;
        var shears = webs.Select(web => web.Vu / (web.Bw * web.D));
        var stress = isHollow
            ? shears.MaxBy(shear => shear.Value) + torsion.Stress
            : Sqrt(shears.Append(torsion.Stress).Select(each => Pow(each, 2)).Aggregate((sum, square) => sum + square));
        var weakest = webs.MinBy(web => web.Vc.Value / (web.Bw.Value * web.D.Value))!;
        return stress / (Phi * (weakest.Vc / (weakest.Bw * weakest.D) + weakest.StrutStress));
    }

    /// <summary>22.5.1.10 and 11, with the links that torsion leaves.</summary>
    private void JudgeBothAxes(Calculation sheet, ShearedWeb alongY, ShearedWeb alongX)
    {
        Term Ratio(ShearedWeb web)
        {
            var links = Torsion is { } torsion ? Max(1 - torsion.LinkRatio, 0) * web.Vs : web.Vs;
            return web.Vu / (Phi * (Basis.Links is null ? web.Vc : web.Vc + Min(links, web.StrutStress * web.Bw * web.D)));
        }

        // An axis with no strength has failed the check already.
        var (uy, ux) = (Ratio(alongY), Ratio(alongX));
        if (uy > 0.5 && ux > 0.5 && double.IsFinite(uy.Value + ux.Value))
        {
            var sum = sheet.Let("u_y", uy, Unit.None, "Vu/φVn along y") + sheet.Let("u_x", ux, Unit.None, "and along x");
            sheet.Criterion("η_xy", sum / 1.5, "shear along both axes", "22.5.1.11");
        }
    }
}
