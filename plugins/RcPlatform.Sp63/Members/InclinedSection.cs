using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// A web under its shear: the strip between cracks (8.1.32), and the worst inclined section (8.1.33 to 8.1.35).
/// </summary>
internal sealed class InclinedSection
{
    private readonly Calculation _sheet;
    private readonly ShearBasis _basis;
    private readonly IShearLoads? _loads;
    private readonly string _suffix;
    private readonly Term _shear, _width, _depth;
    private readonly Term? _axialFactor;

    public InclinedSection(
        Calculation sheet, ShearBasis basis, WebShear load, IShearLoads? loads, (Term Factor, bool IsCompressed)? axial,
        bool isOneOfTwo)
    {
        (_sheet, _basis, Load, _loads, _axialFactor) = (sheet, basis, load, loads, axial?.Factor);
        var web = load.Web;
        if (web.LegInclination < 90.deg)
        {
            throw new NotCoveredException("The shear rules of SP 63 cover links at 90° only.");
        }

        _suffix = sheet.IsRecording && isOneOfTwo ? web.Axis : "";
        _shear = sheet.Given(
            Symbol("Q"), load.Shear, web.Axis switch { "x" => "shear along x", "y" => "shear along y", _ => "shear" });
        _width = sheet.Given(Symbol("b"), web.Width, "width of the web");
        _depth = sheet.Given(Symbol("h_0"), web.Depth, "effective depth");
        var strip = 0.3 * basis.Rb * _width * _depth;
        strip = axial is (var factor, true) ? factor * strip : strip;
        StripRatio = _shear / sheet.Let(Symbol("Q_strip"), strip, Unit.kN, "resistance of the strip between cracks", "(8.55)");
        Ratio = Search();
    }

    public WebShear Load { get; }

    public Term StripRatio { get; }

    /// <summary>The greatest Q(c)/(Qb + Qsw).</summary>
    public Term Ratio { get; }

    /// <summary>Whether the concrete alone fails.</summary>
    public bool NeedsLinks { get; private set; }

    private LineLoad TopLoad => _loads?.TopLoad ?? default;

    private Term? Links { get; set; }

    public static Term MomentResistance(Term h0, Term Ns, Term qsw, Term c) => 0.9 * h0 * Ns + 0.5 * qsw * Pow(c, 2);

    /// <summary>8.1.35, for a section from which the moment grows by Q·c, as from a simple support or a cut-off.</summary>
    public void JudgeMoment(Moment atSection, double anchoredShare)
    {
        var (sheet, qsw, q) = (_sheet, Links ?? 0, _sheet.Named("q", TopLoad));
        var M0 = sheet.Given(Symbol("M_0"), atSection, "moment at the crack's start");
        var Ns = sheet.Let(
            Symbol("N_s"), anchoredShare * sheet.Named("F_s", Load.Web.TensionYieldForce), Unit.kN, "anchored share of Rs·As");

        // The ratio of two quadratics in c is greatest at the root of a third.
        double bars = 0.9 * _depth.Value * Ns.Value, Q = _shear.Value, linear = q.Value * bars + qsw.Value * M0.Value;
        double peak = bars == 0 ? 0 : 2 * Q * bars / (linear + Math.Sqrt(linear * linear + 2 * qsw.Value * Q * Q * bars));
        var c = sheet.Found(
            Symbol("c_M"), Math.Clamp(peak, _depth.Value, 2 * _depth.Value).mm, "worst projection for the moment");
        var M = sheet.Let(
            Symbol("M_c"), Max(M0 + _shear * c - q * Pow(c, 2) / 2, M0), Unit.kNm, "moment at the crack's end", "8.1.35");
        var Mult = sheet.Let(
            Symbol("M_ult"), MomentResistance(_depth, Ns, qsw, c), Unit.kNm, "what bars and links resist", "8.1.35");
        sheet.Judge(Symbol("η_M,c"), M / Mult, "the moment on the inclined section", "8.1.35");
    }

    private string Symbol(string symbol) =>
        _suffix.Length == 0 ? symbol : $"{symbol}{(symbol.Contains('_') ? ',' : '_')}{_suffix}";

    private Term Search()
    {
        var (sheet, concrete, factor) = (_sheet, _basis.Rbt * _width, _axialFactor?.Value ?? 1);
        var point = _loads?.PointLoad is var (force, distance) ? (force / 1.N, distance / 1.mm) : ((double, double)?)null;
        var search = new CrackSearch(_shear.Value, TopLoad / 1.kNperM, point, _depth.Value);
        var alone = search.Worst(factor * concrete.Value, 0);
        NeedsLinks = alone.Ratio > 1;
        if (CountedLinks(concrete) is not { } qsw)
        {
            return Record(alone, concrete, null);
        }

        Links = qsw;
        if (sheet.IsRecording && double.IsFinite(alone.Ratio))
        {
            sheet.Found(Symbol("η_b"), alone.Ratio, "the greatest Q/Qb of the concrete alone: above 1, links are needed");
        }

        if (qsw >= 0.25 * concrete)
        {
            return Record(search.Worst(factor * concrete.Value, qsw.Value), concrete, qsw);
        }

        var weak = search.Worst(factor * 4 * qsw.Value, qsw.Value);
        bool helps = weak.Ratio < alone.Ratio;
        sheet.Note(helps
            ? "The links are weaker than 0.25·Rbt·b, so 4·qsw replaces Rbt·b."
            : "The links are weaker than 0.25·Rbt·b, and the section resists more without them.", "8.1.33");
        return helps ? Record(weak, 4 * qsw, qsw) : Record(alone, concrete, null);
    }

    private Term? CountedLinks(Term concrete)
    {
        if (_basis.OneLeg is not { } oneLeg)
        {
            return null;
        }

        var greatest = _sheet.Let(
            Symbol("s_w,max"), concrete * Pow(_depth, 2) / _shear, Unit.mm, "widest links that count", "8.1.33");
        if (_basis.Spacing > greatest)
        {
            _sheet.Warn("The links stand further apart than Rbt·b·h0²/Q, so a crack can miss them. They are not counted.");
            return null;
        }

        var legs = _sheet.Given(Symbol("n_w"), Load.Web.Legs, "legs that cross a crack");
        return _sheet.Let(Symbol("q_sw"), legs * oneLeg, Unit.kNperM, "force per length in all legs", "8.1.33");
    }

    private Term Record(Crack crack, Term concrete, Term? qsw)
    {
        var sheet = _sheet;
        var c = sheet.Found(Symbol("c"), crack.Length.mm, "projection of the worst inclined section, up to 3·h0", "8.1.33");
        var Qb = Min(1.5 * _depth / c, 2.5) * concrete * _depth;
        var resistance = sheet.Let(
            Symbol("Q_b"), _axialFactor is { } factor ? factor * Qb : Qb, Unit.kN, "the concrete's share", "(8.57)");
        if (qsw is { } links)
        {
            var c0 = sheet.Found(Symbol("c_0"), crack.Span.mm, "length over which links cross it, from h0 to 2·h0");
            resistance += sheet.Let(Symbol("Q_sw"), 0.75 * links * c0, Unit.kN, "the links' share", "(8.58)");
        }

        if (TopLoad == default && !crack.IsBeyondLoad)
        {
            return _shear / resistance;
        }

        var shear = _shear - sheet.Named("q", TopLoad) * c;
        shear = crack.IsBeyondLoad ? shear - sheet.Named("F", _loads!.PointLoad!.Value.Load) : shear;
        shear = sheet.Let(Symbol("Q_c"), Max(shear, 0), Unit.kN, "shear at the crack's far end");
        return shear.Value == 0 ? 0 : shear / resistance;
    }
}
