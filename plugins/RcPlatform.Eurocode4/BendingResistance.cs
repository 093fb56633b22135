using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The plastic moments about one axis, (5) and (8), and their interaction with the axial force, (1) to (3).</summary>
internal sealed class BendingResistance
{
    private readonly Calculation _sheet;
    private readonly Term _Mn;

    public BendingResistance(AxialResistance axial, PlasticCurve curve, Calculation sheet)
    {
        (Axial, Curve, _sheet) = (axial, curve, sheet);
        Term Blocks(Term steel, Term bars, Term concrete) => steel * axial.Fyd + bars * axial.Fsd + 0.5 * concrete * axial.Fcc;

        sheet.Heading(curve.Axis.Pick("Plastic moment about y-y", "Plastic moment about z-z"));
        var W = sheet.Given(Tag("W_p"), curve.Whole.Outline, "plastic modulus of the whole outline");
        var Wpa = sheet.Given(Tag("W_pa"), curve.Whole.Steel, "of the steel");
        var Wps = sheet.Given(Tag("W_ps"), curve.Whole.Bars, "of the bars");
        var Wpc = sheet.Let(Tag("W_pc"), W - Wpa - Wps, Unit.cm3, "of the concrete");
        Mmax = sheet.Let(Tag("M_max"), Blocks(Wpa, Wps, Wpc), Unit.kNm, "greatest moment, at Npm/2", "(5)");

        (Hn, var Wpan, var Wn) = NeutralAxisFormulas.Solve(axial, curve, Wpa, sheet) ?? FromStressBlocks(curve.AtNoForce);
        var Wpsn = sheet.Found(Tag("W_ps,n"), curve.AtNoForce.Bars, "of the bars in the strip");
        var Wpcn = sheet.Let(Tag("W_pc,n"), Wn - Wpan - Wpsn, Unit.cm3, "of the concrete in the strip");
        _Mn = sheet.Let(Tag("M_n"), Blocks(Wpan, Wpsn, Wpcn), Unit.kNm, "moment of the strip of depth 2hn", "(8)");
        Mpl = sheet.Let(Tag("M_pl"), Mmax - _Mn, Unit.kNm, "plastic moment with no axial force");
    }

    public AxialResistance Axial { get; }

    public PlasticCurve Curve { get; }

    public Term Hn { get; }

    public Term Mmax { get; }

    public Term Mpl { get; }

    /// <summary>The share of Mpl that is left at N: the lower of the chosen curve and the exact one.</summary>
    public Term Mu(Term N, Ec4Curve curve, bool isReduced = false)
    {
        var (symbol, at) = isReduced ? ("M_pl,N,red", "plastic moment at 0.8·N") : ("M_pl,N", "plastic moment at N");
        var MplN = _sheet.Found(Tag(symbol), Curve.MomentAt(N.As<Force>()), at, "6.7.3.2(2)");
        var exact = _sheet.Let(Tag(isReduced ? "μ_exact,red" : "μ_exact"), MplN / Mpl, Unit.None, "by the exact curve");
        if (curve == Ec4Curve.Exact)
        {
            return exact;
        }

        var (name, clause) = curve == Ec4Curve.Polygon
            ? ("by the code's polygon", "6.7.3.2(5)")
            : ("by the paper's curve", N >= Axial.Npm ? "(1)" : Curve.Axis.Pick("(2)", "(3)"));
        return Min(_sheet.Let(Tag(isReduced ? "μ_red" : "μ"), Approximate(N, curve), Unit.None, name, clause), exact);
    }

    public Term Approximate(Term N, Ec4Curve curve)
    {
        var n = N / Axial.Npm;
        return n >= 1 ? (Axial.Npl - N) / (Axial.Npl - Axial.Npm)
            : curve == Ec4Curve.Paper ? 1 + 4 * (_Mn / Mpl) * n * (1 - n)
            : 1 + 2 * (_Mn / Mpl) * Min(n, 1 - n);
    }

    /// <summary>The three curves; the paper's is drawn as published, without its cap.</summary>
    public Chart Chart()
    {
        const int Steps = 40;
        double Npm = Axial.Npm.Value, Npl = Axial.Npl.Value;
        double[] forces =
        [
            .. Enumerable.Range(0, Steps).Select(i => Npm * i / Steps),
            .. Enumerable.Range(0, Steps + 1).Select(i => Npm + (Npl - Npm) * i / Steps),
        ];
        IEnumerable<(double, double)> Line(Func<double, Moment> moment) => forces.Select(N => (moment(N) / 1.kNm, N.N / 1.kN));
        return new Chart($"Plastic interaction about {Curve.Axis.Name}", Curve.Axis.Pick("Mx (kNm)", "My (kNm)"), "N (kN)")
            .WithLine("exact", Line(N => Curve.MomentAt(N.N)))
            .WithDashedLine("paper", Line(N => (Approximate(N, Ec4Curve.Paper) * Mpl).As<Moment>()))
            .WithDashedLine("polygon", Line(N => (Approximate(N, Ec4Curve.Polygon) * Mpl).As<Moment>()));
    }

    private (Term, Term, Term) FromStressBlocks(Strip strip) =>
    (
        _sheet.Found(
            Tag("h_n"), strip.Hn,
            strip.EndsOnBar ? "neutral axis, on bars that balance the forces" : "neutral axis, by the stress blocks", "(6)"),
        _sheet.Found(Tag("W_pa,n"), strip.Steel, "modulus of the steel in the strip"),
        _sheet.Found(Tag("W_p,n"), strip.Outline, "of the whole strip")
    );

    private string Tag(string symbol) => Curve.Axis.Tag(_sheet, symbol);
}
