using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>The units that the lines above a table mention. A single letter counts only where a unit is expected.</summary>
internal sealed partial class TitleUnits
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly HashSet<FileUnit> _units = [];
    private readonly HashSet<string> _lengths = [], _levers = [];
    private bool _namesSystem;

    public TitleUnits(IEnumerable<Line> title)
    {
        bool isAboutUnits = false;
        foreach (string line in title.Select(line => string.Join(", ", line.FilledCells)))
        {
            // "Единицы измерения:" goes on in a list, such as "- Силы: Т".
            isAboutUnits = AboutUnits().IsMatch(line) || (ListItem().IsMatch(line) && (isAboutUnits || IsAboutForces(line)));
            _namesSystem |= SystemOfUnits().IsMatch(line);
            Read(line, isAboutUnits);
        }
    }

    public IReadOnlyCollection<FileUnit> Units => _units;

    /// <summary>Whether nothing speaks against kN and kNm. Lengths say nothing once the moments' unit is named.</summary>
    public bool AllowsDefault => _units.All(unit => unit == FileUnit.Default(unit.IsMoment))
        && (_units.Any(unit => unit.IsMoment) || _lengths.All(length => length == "m"));

    /// <summary>The units of forces and of moments, as in "kN, kNm", "Units: kip, ft" or "Units: kip-ft".</summary>
    public (FileUnit Force, FileUnit Moment)? Both => _units.OrderBy(unit => unit.IsMoment).ToArray() switch
    {
        [{ IsMoment: false } force, { IsMoment: true } moment] when force.Newtons == moment.Newtons => (force, moment),
        [{ IsMoment: false } force] when MomentOf(force) is { } moment => (force, moment),
        [{ IsMoment: true } moment] when _namesSystem => (moment.Force, moment),
        _ => null,
    };

    /// <summary>A table typed in "kN, mm" nearly always has its sizes in mm and its moments in kNm all the same.</summary>
    public bool MayMeanSizes => _levers.Count == 0 && !_units.Any(unit => unit.IsMoment)
        && Both is ({ Newtons: > 1e2 }, { Millimetres: 1 });

    private static bool IsAboutForces(string line) => AboutForces().IsMatch(line) && !line.EndsWith('N');

    [GeneratedRegex("unit|одиниц|единиц|einheit", AnyCase)]
    private static partial Regex AboutUnits();

    [GeneratedRegex(@"^\W*units?\s*[:=]", AnyCase)]
    private static partial Regex SystemOfUnits();

    [GeneratedRegex(@"\b(?:forces?|moments?|kräfte|momente|сил|усили|зусил|момент)", AnyCase)]
    private static partial Regex AboutForces();

    [GeneratedRegex(@"^[^:]+:[\s,]*[\p{L}*·⋅.-]{1,8}$")]
    private static partial Regex ListItem();

    [GeneratedRegex(@"(?<lead>[,(\[]\s*|\b(?:in|в|у)\s+)?(?<word>\p{L}+(?:[-*·⋅.]\p{L}+)?)(?![\p{L}\d/]|\s*=)")]
    private static partial Regex Word();

    private void Read(string line, bool isAboutUnits)
    {
        foreach (Match match in Word().Matches(line))
        {
            string word = match.Groups["word"].Value;
            if (isAboutUnits && FileUnit.LengthOf(word) is { } length)
            {
                _lengths.Add(length);
                if (ListItem().IsMatch(line) && AboutForces().IsMatch(line))
                {
                    _levers.Add(length);
                }
            }

            bool isExpected = isAboutUnits || (match.Groups["lead"].Success && word != "N");
            if ((isExpected || word.Length > 1) && FileUnit.Find(word) is { } unit)
            {
                _units.Add(unit);
            }
        }
    }

    /// <summary>The two must be of one system, or the "in" of "Units, in kN" would be an inch.</summary>
    private FileUnit? MomentOf(FileUnit force) =>
        (_levers.Count > 0 ? _levers : _lengths).ToArray() is [var length] && force.Times(length) is { } moment
        && (force.IsInPounds || !moment.IsImperial)
            ? moment
            : null;
}
