using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>A web under its shear, and what it resists without links.</summary>
internal sealed class LoadedWeb
{
    private readonly string _suffix;

    /// <param name="sheet">The check's sheet.</param>
    /// <param name="basis">What the directions share.</param>
    /// <param name="load">The web and its shear.</param>
    /// <param name="isOneOfTwo">Whether the symbols must name the direction.</param>
    /// <param name="isUncracked">Whether the section is known to be free of bending cracks.</param>
    public LoadedWeb(Calculation sheet, ShearBasis basis, WebShear load, bool isOneOfTwo, bool isUncracked)
    {
        (Load, _suffix) = (load, sheet.IsRecording && isOneOfTwo ? load.Web.Axis : "");
        var (options, clauses) = (basis.Options, basis.Clauses);
        V = sheet.Given(
            Symbol("V_Ed"), load.Shear, Web.Axis switch { "x" => "shear along x", "y" => "shear along y", _ => "shear" });
        var bw = sheet.Given(Symbol("b_w"), Web.MeanWidth, "width of the web");
        D = sheet.Given(Symbol("d"), Web.Depth, "effective depth");
        StrutWidth = Web.Width == Web.MeanWidth && options.DuctWidth == default
            ? bw
            : sheet.Given(Symbol("b_w,nom"), Net(Web.Width, options.DuctWidth), "least width for the struts, less any ducts");
        VRdc = isUncracked ? Uncracked(sheet, basis) : Cracked(sheet, basis, bw);

        // The struts bind even below VRd,c: at 45° they resist z/d of this limit, times αcw.
        double strutShare = Math.Min(1, options.LeverArmRatio * (basis.AlphaCw?.Value ?? 1));
        Crushing = 0.5 * strutShare * StrutWidth * D * basis.Nu * basis.Fcd;
    }

    public WebShear Load { get; }

    public Web Web => Load.Web;

    public Term V { get; }

    public Term D { get; }

    public Term StrutWidth { get; }

    public Term VRdc { get; }

    /// <summary>The shear that crushes a web in which links are not counted.</summary>
    public Term Crushing { get; }

    public string Symbol(string symbol) =>
        _suffix.Length == 0 ? symbol : $"{symbol}{(symbol.Contains('_') ? ',' : '_')}{_suffix}";

    private static Length Net(Length width, Length ducts) => ducts < width
        ? width - ducts
        : throw new NotCoveredException($"The ducts, {ducts}, leave nothing of a web of {width}.");

    private Term Cracked(Calculation sheet, ShearBasis basis, Term bw)
    {
        var (options, clause, fck) = (basis.Options, basis.Clauses.ConcreteShear, basis.Fck.In(Unit.MPa));
        var Asl = sheet.Given(Symbol("A_sl"), Web.TensionSteel, "tension bars");
        var k = sheet.Let(Symbol("k"), Min(1 + Sqrt(200 / D.In(Unit.mm)), 2), Unit.None, "size effect", clause);
        var rho = sheet.Let(Symbol("ρ_l"), Min(Asl / (bw * D), 0.02), Unit.None, "ratio of the tension bars", clause);
        var ofBars = options.ConcreteFactor / basis.GammaC * k * Pow(100 * rho * fck, sheet.Fraction(1, 3));
        var least = options.MinShearFactor * Pow(k, 1.5) * Sqrt(fck);
        var v = sheet.Empirical(Symbol("v_Rd,c"), Max(ofBars, least), Unit.MPa, "shear strength of the concrete", clause);
        var stress = basis.HasAxialStress ? Max(v + options.K1 * Min(basis.AxialStress, 0.2 * basis.Fcd), 0) : v;
        return sheet.Let(Symbol("V_Rd,c"), stress * bw * D, Unit.kN, "resistance without links", clause);
    }

    private Term Uncracked(Calculation sheet, ShearBasis basis)
    {
        string clause = basis.Clauses.UncrackedShear;
        var fctd = sheet.Given("f_ctd", basis.Concrete.Fctd, "design tensile strength");
        var area = sheet.Given(Symbol("A_v"), Web.UncrackedShearArea, "I·bw/S at the centroid");
        var alpha = sheet.Given("α_l", basis.Options.TransmissionShare ?? 1, "share of the prestress that has entered", clause);
        var stress = Sqrt(Max(Pow(fctd, 2) + alpha * basis.AxialStress * fctd, 0));
        return sheet.Let(Symbol("V_Rd,c"), area * stress, Unit.kN, "resistance where bending leaves no crack", clause);
    }
}
