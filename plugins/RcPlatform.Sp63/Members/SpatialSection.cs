using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Torsion of a rectangle with closed links, by spatial sections (8.1.37, 8.1.38).</summary>
internal sealed class SpatialSection
{
    private const string Clause = "8.1.38";

    private readonly Calculation _sheet;
    private readonly Term _torsion, _oneLeg;
    private readonly IReadOnlyList<Face> _faces;
    private readonly Dictionary<Face, Term> _recorded = [];

    public SpatialSection(Calculation sheet, ShearBasis basis, Moment torsion)
    {
        var member = basis.Member;
        if (!member.Wall.IsSolidRectangle)
        {
            throw new NotCoveredException("The torsion rules of SP 63 cover a solid rectangle, or the web of a T, I or L.");
        }

        if (member.Section.Links?.Layout.Inclination < 90.deg)
        {
            throw new NotCoveredException("The torsion rules of SP 63 cover links at 90° only.");
        }

        (_sheet, _faces, _oneLeg) = (sheet, member.Arrangement.Faces, basis.OneLeg ?? 0);
        _torsion = sheet.Given("T", torsion.Abs(), member.IsFlanged ? "torsion, which only the web takes" : "torsion");
        var (b, h) = (sheet.Named("b", member.LeastSide), sheet.Named("h", member.GreatestSide));
        StripRatio = _torsion / sheet.Let(
            "T_strip", 0.1 * basis.Rb * Pow(b, 2) * h, Unit.kNm, "resistance of the strip", "(8.66)");
    }

    public Term StripRatio { get; }

    /// <summary>T/T0 with the weakest of some faces in tension, or null if there is no such face.</summary>
    public Term? Ratio(Func<Face, bool> among)
    {
        var quiet = Calculation.Unrecorded();
        if (_faces.Where(among).MinBy(face => Resistance(quiet, face, "").Value) is not { } weakest)
        {
            return null;
        }

        if (!_recorded.TryGetValue(weakest, out var resistance))
        {
            string number = _sheet.IsRecording ? Notation.Number(_recorded.Count + 1) : "";
            _recorded[weakest] = resistance = Resistance(_sheet, weakest, number);
        }

        return _torsion / resistance;
    }

    private static string NameOf(Face face) => Math.Abs(face.Direction.Cos) > Math.Abs(face.Direction.Sin)
        ? face.Direction.Cos > 0 ? "top" : "bottom"
        : face.Direction.Sin > 0 ? "right" : "left";

    private Term Resistance(Calculation sheet, Face face, string number)
    {
        if (_oneLeg.Value == 0 || face.YieldForce == default)
        {
            return 0;
        }

        var (Z1, Z2) = (sheet.Named("Z_1", face.Length), sheet.Named("Z_2", face.Across));
        var bars = sheet.Named("F_s1", face.YieldForce);
        if (sheet.IsRecording)
        {
            sheet.Note($"With the {NameOf(face)} face in tension, Z1 = {face.Length} and Z2 = {face.Across}. "
                + $"Its bars have As1 = {face.Row.Area}, and Fs1 is Rs·As1. "
                + "Steel in excess of qsw1·Z1/(Rs·As1) from 0.5 to 1.5 is not counted.", Clause);
        }

        var qsw = sheet.Let("q_sw,T", Min(_oneLeg, 1.5 * bars / Z1), Unit.kNperM, "counted links", Clause);
        var Ns = sheet.Let("N_s,T", Min(bars, 2 * _oneLeg * Z1), Unit.kN, "counted part of Rs·As1", Clause);
        var delta = sheet.Let("δ", Z1 / (2 * Z2 + Z1), Unit.None, "that face's share of the three cracked ones", Clause);
        var c = sheet.Let(
            "c_T", Min(Sqrt(Ns * Z1 / (qsw * delta)), 2 * Z2 + Z1, Z1 * Sqrt(2 / delta)), Unit.mm, "worst projection", Clause);
        return sheet.Let("T_0," + number, 0.9 * Z2 * (qsw * delta * c + Ns * Z1 / c), Unit.kNm, "resistance to torsion", Clause);
    }
}
