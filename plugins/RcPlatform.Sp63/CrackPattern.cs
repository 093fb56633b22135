using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>What the widths of one face's cracks share under every load: the bar, the spacing and σs,crc.</summary>
internal sealed class CrackPattern
{
    /// <summary>A tension that stresses the section by less than this share of Rbt,ser is the noise of an analysis.</summary>
    private const double NegligibleTension = 1e-3;

    private readonly Calculation _sheet;
    private readonly Bar _bar;
    private readonly Term _phi2, _phi3, _Es, _ls;

    /// <summary>The pattern on one face of a cracked state.</summary>
    public CrackPattern(Calculation sheet, SectionState cracked, StretchedFace face, FirstCrack first)
    {
        // A tie's far bars belong to its other face.
        var bars = face.BarsWithin(_ => face.Height / 2, countTendons: true);
        (_sheet, _bar) = (sheet, bars.MostStretched);

        sheet.Heading($"Cracks on the {face.Name}");
        var h = sheet.Given("h", face.Height, "depth behind the face");
        var As = sheet.Given("A_s", bars.Area, "area of the bars in tension; one at mid-depth counts by half");
        var ds = sheet.Given("d_s", bars.Diameter, "their diameter; Σd²/Σd where they differ");
        var hbt = sheet.Let("h_bt", TensionZone(face, h, bars, first), Unit.mm, "the depth that counts", "8.2.17");
        var Abt = sheet.Found("A_bt", bars.ConcreteWithin(hbt.As<Length>()), "area of the concrete within it", "8.2.17");
        var least = Max(10 * ds, sheet.Constant(100.mm));
        _ls = sheet.Let(
            "l_s", Max(Min(0.5 * ds * Abt / As, 40 * ds, sheet.Constant(400.mm)), least), Unit.mm, "base spacing", "8.2.17");

        _phi2 = sheet.Given("φ_2", double.Lerp(0.5, 0.8, bars.PlainShare), "0.5 ribbed, 0.8 plain", "8.2.15");
        _phi3 = sheet.Given("φ_3", IsInTension(cracked) ? 1.2 : 1, "1.2 for a member in tension", "8.2.15");
        _Es = sheet.Given("E_s", ((IReinforcement)_bar.Material).Es, "modulus of the bars");
        StressAtCracking = first.StretchAfter(cracked, _bar) is { } stretch ? stretch * _Es.As<Stress>() : null;
    }

    /// <summary>σs,crc of the face's most stretched bar, or null if it is not known.</summary>
    public Stress? StressAtCracking { get; }

    /// <summary>That bar's tensile stress, beyond any prestress; zero if the concrete beside it is compressed.</summary>
    public Stress StressIn(SectionState state) => _Es.As<Stress>() * FirstCrack.Stretch(state, _bar);

    /// <summary>The two widths of 8.2.7, from the states under the full forces and under their long-term share.</summary>
    public (Term LongTerm, Term ShortTerm) Widths(SectionState full, SectionState lasting, double share)
    {
        Term? sigmaCrc = StressAtCracking is { } after ? _sheet.Found("σ_s,crc", after, "just after cracking", "8.2.18") : null;
        var sigma = _sheet.Found("σ_s", StressIn(full), "in the most stretched bar, under the full forces", "8.2.16");
        _sheet.Given("k_l", share, "long-term share of the forces");
        var sigmaL = _sheet.Found("σ_s,l", StressIn(lasting), "under that share", "8.2.16");
        var a1 = Width(",1", sigmaL, sigmaCrc, longTerm: true, "long-term forces acting for a long time");
        var a2 = Width(",2", sigma, sigmaCrc, longTerm: false, "full forces acting briefly");
        var a3 = Width(",3", sigmaL, sigmaCrc, longTerm: false, "long-term forces acting briefly");
        return (a1, a1 + a2 - a3);
    }

    /// <summary>One width, with <paramref name="index"/> after its symbols. Without σs,crc, ψs is 1, as 8.2.15 allows.</summary>
    public Term Width(string index, Term sigmaS, Term? sigmaCrc, bool longTerm, string description)
    {
        var phi1 = _sheet.Given($"φ_1{index}", longTerm ? 1.4 : 1, longTerm ? "long-term" : "short-term", "8.2.15");
        var psi = sigmaCrc is { } atCracking && sigmaS > 0
            ? _sheet.Let($"ψ_s{index}", Max(1 - 0.8 * atCracking / sigmaS, 0.2), Unit.None, "uneven strain of the bars", "8.2.18")
            : _sheet.Given($"ψ_s{index}", 1, "no help from the concrete between cracks", "8.2.15");
        return _sheet.Let($"a_crc{index}", phi1 * _phi2 * _phi3 * psi * (sigmaS / _Es) * _ls, Unit.mm, description, "8.2.15");
    }

    private static bool IsInTension(SectionState state) => state.Forces.N
        < -NegligibleTension * Sp63Concrete.AllOf(state.Section).Min(concrete => concrete.RbtSer) * state.Section.Gross.Area;

    private static Length StretchedDepth(SectionState? state, Length height)
    {
        if (state?.NeutralAxis is not { } axis)
        {
            return height;
        }

        var edge = state.Section.Parts.Where(part => !part.IsSteel).Min(part => part.Shape.Extent(axis.Direction).Min);
        return Length.Min(height, axis.Offset - edge);
    }

    private Term TensionZone(StretchedFace face, Term h, FaceBars bars, FirstCrack first)
    {
        if (face.IsWhollyStretched)
        {
            return 0.5 * h;
        }

        var a = _sheet.Given("a", bars.AxisDistance, "from the face to their centroid");
        var xt = _sheet.Found("x_t", StretchedDepth(first.Before, face.Height), "depth of the tension zone just before cracking");
        return Max(Min(xt, 0.5 * h), 2 * a);
    }
}
