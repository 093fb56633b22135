using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>22.5: a web under its shear, and what its concrete and its links resist.</summary>
internal sealed class ShearedWeb
{
    private const string Concrete = "22.5.5.1";

    private readonly MemberBasis _basis;
    private readonly string _axis;

    /// <param name="sheet">The check's sheet.</param>
    /// <param name="check">The check that it belongs to.</param>
    /// <param name="load">The web and its shear.</param>
    /// <param name="isOneOfTwo">Whether the symbols must name the direction.</param>
    public ShearedWeb(Calculation sheet, ShearCheck check, WebShear load, bool isOneOfTwo)
    {
        (_basis, Web, _axis) = (check.Basis, load.Web, isOneOfTwo && sheet.IsRecording ? load.Web.Axis : "");
        var (width, depth) = _basis.SizeInShear(Web);
        Vu = sheet.Given(Symbol("V_u"), load.Shear, "factored shear");
        Bw = sheet.Given(Symbol("b_w"), width, "width of the web");
        D = sheet.Given(Symbol("d"), depth, "effective depth");
        if (_basis.Links is { } links)
        {
            var edition = _basis.Edition;
            Av = sheet.Given(Symbol("A_v"), (links.IsRound ? 2 : Web.Legs) * links.Layout.Size.Area, "all legs of a link");
            var floor = sheet.Constant(edition.Either(50.psi, 0.35.MPa), edition.StressUnit);
            var stress = Max(edition.Either(0.75, 0.062) * _basis.StrongestRoot, floor);
            LeastAv = sheet.Let(Symbol("A_v,min"), stress * Bw * _basis.Spacing / _basis.Fyt, Unit.mm2, "least links", "9.6.3.4");
            HasLeastLinks = !LeastAv.As<Area>().Exceeds(Av.As<Area>());
            Vs = sheet.Let(Symbol("V_s"), Av * _basis.Fyt * D / _basis.Spacing, Unit.kN, "the links' share", "22.5.8.5.3");
        }

        Vc = ConcreteShare(sheet, check, load);
    }

    public Web Web { get; }

    public Length Depth => D.As<Length>();

    public Term Vu { get; }

    public Term Bw { get; }

    public Term D { get; }

    public Term Av { get; }

    public Term LeastAv { get; }

    public Term Vc { get; }

    public Term Vs { get; }

    public bool HasLeastLinks { get; }

    public bool NeedsLinks => Vu > MemberBasis.Phi * Vc;

    /// <summary>The most stress that links can add before the web crushes (22.5.1.2).</summary>
    public Term StrutStress => _basis.Edition.Either(8, 0.66) * _basis.Root;

    /// <summary>A symbol, with the direction in its subscript where there are two.</summary>
    public string Symbol(string symbol) => _axis.Length == 0 ? symbol : symbol + (symbol.Contains('_') ? ',' : '_') + _axis;

    private Term ConcreteShare(Calculation sheet, ShearCheck check, WebShear load)
    {
        var edition = _basis.Edition;
        var root = _basis.Lambda * (HasLeastLinks && check.Options is AciBeam ? _basis.Root : _basis.CappedRoot);
        var stress = HasLeastLinks && !check.Options.UseSteelRatio
            ? edition.Either(2, 0.17) * root
            : edition.Either(8, 0.66) * SteelAndSize(sheet, load, check.Forces) * root;
        stress = check.AxialStress is { } axial ? Max(stress + axial, 0) : stress;
        string description = HasLeastLinks ? "the concrete's share" : "the concrete's share, without Av,min";
        return sheet.Let(Symbol("V_c"), Min(stress, edition.Either(5, 0.42) * root) * Bw * D, Unit.kN, description, Concrete);
    }

    private Term SteelAndSize(Calculation sheet, WebShear load, Forces forces)
    {
        var area = DeepSteel(load.Bending);
        if (_basis.Member.IsRound && forces.M == default && DeepSteel(load.Bending + 180.deg) is var other && other != default)
        {
            // A ring of bars is one web for both senses, and no moment says which side is stretched.
            area = Area.Min(area, other);
        }

        var As = sheet.Given(Symbol("A_s"), area, "bars deeper than 2h/3");
        var ofSteel = Pow(sheet.Let(Symbol("ρ_w"), As / (Bw * D), Unit.None, "their ratio", Concrete), sheet.Fraction(1, 3));
        if (HasLeastLinks)
        {
            return ofSteel;
        }

        var size = Sqrt(2 / (1 + D / sheet.Constant(_basis.Edition.Either(10.inch, 250.mm))));
        return sheet.Let(Symbol("λ_s"), Min(size, 1), Unit.None, "size effect", "22.5.5.1.3") * ofSteel;
    }

    private Area DeepSteel(Angle compressedSide)
    {
        var section = _basis.Section.Given;
        return section.Bars.Where(bar => section.DepthOf(bar, compressedSide).Exceeds(2 * Web.Height / 3)).Sum(bar => bar.Area);
    }
}
