using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>What the widths of one section's cracks share under every load: the bar, the spacing and σs,crc.</summary>
internal sealed class CrackPattern
{
    private readonly Calculation _sheet;
    private readonly Term _phi2, _phi3, _Es, _ls;

    /// <summary>The pattern of a cracked state, given the state just before it cracked, if there is one.</summary>
    public CrackPattern(Calculation sheet, SectionState cracked, SectionState? beforeCracking)
    {
        _sheet = sheet;
        var direction = cracked.NeutralAxis?.Direction ?? cracked.Forces.Direction;
        var concrete = Concrete(cracked);
        var face = concrete.Min(shape => shape.Extent(direction).Min);
        var height = concrete.Max(shape => shape.Extent(direction).Max) - face;
        Length Depth(Bar bar) => bar.Y * direction.Cos + bar.X * direction.Sin - face;

        // A tie's far bars belong to its other face.
        Bar[] stretched = [.. cracked.Section.Bars.Where(bar => Stretch(cracked, bar) > 0)];
        Bar[] bars = [.. stretched.Where(bar => Depth(bar) <= height / 2 + 1e-6.mm)];
        Bar = bars.MaxBy(bar => Stretch(cracked, bar))
            ?? throw new NotCoveredException("The section cracks, but it has no stretched bars in the half on its tension side.");
        var area = bars.Sum(bar => bar.Area);

        sheet.Heading("Crack spacing");
        var h = sheet.Given("h", height, "depth of the section across the neutral axis");
        var As = sheet.Given("A_s", area, "area of the bars in tension");
        var a = sheet.Given("a", bars.Sum(bar => bar.Area * Depth(bar)) / area, "from the tension face to their centroid");
        var ds = sheet.Given("d_s", MeanDiameter(bars), "their diameter; Σd²/Σd where they differ");
        var xt = sheet.Found("x_t", TensionZone(beforeCracking, height), "depth of the tension zone just before cracking");
        var hbt = sheet.Let("h_bt", Max(Min(xt, 0.5 * h), 2 * a), Unit.mm, "the depth that counts", "8.2.17");
        var zone = concrete.Sum(shape => shape.Clip(direction + 180.deg, -(face + hbt.As<Length>()))?.Area ?? default);
        var Abt = sheet.Found("A_bt", zone, "area of the concrete within it", "8.2.17");
        var least = Max(10 * ds, sheet.Constant(100.mm));
        _ls = sheet.Let(
            "l_s", Max(Min(0.5 * ds * Abt / As, 40 * ds, sheet.Constant(400.mm)), least), Unit.mm, "base spacing", "8.2.17");

        _phi2 = sheet.Given("φ_2", bars.All(bar => Steel(bar).IsRibbed) ? 0.5 : 0.8, "0.5 ribbed, 0.8 plain", "8.2.15");
        _phi3 = sheet.Given("φ_3", cracked.Forces.N < 0.kN ? 1.2 : 1, "1.2 for a member in tension", "8.2.15");
        _Es = sheet.Given("E_s", Steel(Bar).Es, "modulus of the bars");
        if (ElasticPlasticModulus.IsSkew(cracked.Forces))
        {
            sheet.Warn("SP 63 gives the crack spacing for bending in one plane. Here it is taken across the skew neutral axis.");
        }
    }

    /// <summary>The most stretched bar.</summary>
    public Bar Bar { get; }

    /// <summary>That bar's tensile stress, beyond any prestress; zero if the concrete beside it is compressed.</summary>
    public Stress StressIn(SectionState state) => Steel(Bar).Es * Math.Max(0, Stretch(state, Bar));

    /// <summary>One width, with <paramref name="index"/> after its symbols. Without σs,crc, ψs is 1, as 8.2.15 allows.</summary>
    public Term Width(string index, Term sigmaS, Term? sigmaCrc, bool longTerm, string description)
    {
        var phi1 = _sheet.Given($"φ_1{index}", longTerm ? 1.4 : 1, longTerm ? "long-term" : "short-term", "8.2.15");
        var psi = sigmaCrc is { } atCracking && sigmaS > 0
            ? _sheet.Let($"ψ_s{index}", Max(1 - 0.8 * atCracking / sigmaS, 0.2), Unit.None, "uneven strain of the bars", "8.2.18")
            : _sheet.Given($"ψ_s{index}", 1, "no help from the concrete between cracks", "8.2.15");
        return _sheet.Let($"a_crc{index}", phi1 * _phi2 * _phi3 * psi * (sigmaS / _Es) * _ls, Unit.mm, description, "8.2.15");
    }

    private static double Stretch(SectionState state, Bar bar) => -state.StrainAt(bar.X, bar.Y);

    private static Length TensionZone(SectionState? state, Length height) => state?.NeutralAxis is { } axis
        ? Length.Min(height, axis.Offset - Concrete(state).Min(shape => shape.Extent(axis.Direction).Min))
        : height;

    private static Shape[] Concrete(SectionState state) =>
        [.. state.Section.Parts.Where(part => !part.IsSteel).SelectMany(part => part.Net)];

    private static Length MeanDiameter(Bar[] bars)
    {
        Length[] diameters =
        [
            .. bars.Select(bar => bar.Diameter ?? throw new NotCoveredException(
                $"The crack spacing needs the bars' diameters, but the {bar} is given by its area.")),
        ];
        return diameters.Sum(d => d * d) / diameters.Sum();
    }

    private static IReinforcement Steel(Bar bar) => bar.Material as IReinforcement ?? throw new NotCoveredException(
        $"The crack width needs a bar class that says whether it is ribbed, but the {bar} is of {bar.Material.Name}.");
}
