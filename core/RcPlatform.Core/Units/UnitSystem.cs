using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>The units in which results are shown. It changes no value: those stay in newtons and millimetres.</summary>
public sealed partial class UnitSystem
{
    /// <summary>A message's values have five digits. A fifth of the converted value would show their rounding.</summary>
    private const int ConvertedDigits = 4;

    private const string Number = @"\d+(?:\.\d+)?(?:e-?\d+)?";

    /// <summary>Each unit and its counterpart. Of several rows with one unit, the first gives its counterpart.</summary>
    private static readonly (Unit SI, Unit US)[] Counterparts =
    [
        (Unit.mm, Unit.inch), (Unit.cm, Unit.inch), (Unit.m, Unit.ft), (Unit.mm2PerM, Unit.in2PerFt),
        (Unit.mm2, Unit.in2), (Unit.cm2, Unit.in2), (Unit.m2, Unit.ft2),
        (Unit.cm3, Unit.in3), (Unit.mm3, Unit.in3), (Unit.m3, Unit.in3),
        (Unit.cm4, Unit.in4), (Unit.mm4, Unit.in4), (Unit.m4, Unit.in4),
        (Unit.N, Unit.lbf), (Unit.kN, Unit.kip), (Unit.MN, Unit.kip), (Unit.tf, Unit.kip),
        (Unit.Nmm, Unit.lbfIn), (Unit.kNm, Unit.kipFt), (Unit.kNm, Unit.kipIn), (Unit.MNm, Unit.kipFt),
        (Unit.MPa, Unit.ksi), (Unit.MPa, Unit.psi), (Unit.GPa, Unit.ksi), (Unit.kPa, Unit.psf), (Unit.kNperM2, Unit.psf),
        (Unit.perM, Unit.perIn), (Unit.perMm, Unit.perIn),
        (Unit.kNperM, Unit.kipPerFt), (Unit.kNperM3, Unit.pcf), (Unit.kNm2, Unit.kipIn2),
    ];

    private readonly string _name;
    private readonly Unit _force, _length;
    private readonly Dictionary<string, (Unit From, Unit To)> _foreignUnits = [];

    private UnitSystem(string name, Unit force, Unit length, IEnumerable<(Unit From, Unit To)> changes)
    {
        (_name, _force, _length) = (name, force, length);
        foreach (var change in changes)
        {
            _foreignUnits.TryAdd(change.From.Symbol, change);
        }
    }

    /// <summary>Millimetres, kilonewtons and megapascals: the default.</summary>
    public static UnitSystem SI { get; } = new("SI", Unit.N, Unit.mm, Counterparts.Select(pair => (pair.US, pair.SI)));

    /// <summary>Inches, kips, kip-feet and ksi.</summary>
    public static UnitSystem US { get; } = new("US", Unit.lbf, Unit.inch, Counterparts);

    /// <summary>The unit to show in place of this one: itself, if it is the system's own or has no dimension.</summary>
    public Unit For(Unit unit) => _foreignUnits.TryGetValue(unit.Symbol, out var change) ? change.To
        : unit.Symbol == unit.Dimension.Symbol && this != SI && unit != Unit.None ? Consistent(unit.Dimension)
        : unit;

    /// <summary>The unit in which to show a quantity.</summary>
    public Unit For(IQuantity quantity) => For(quantity.Unit);

    /// <summary>The unit made of newtons and millimetres, or of pounds and inches. In these a formula needs no factor.</summary>
    public Unit Consistent(Dimension dimension) => dimension == Dimension.None
        ? Unit.None
        : new Unit(
            dimension.SymbolIn(_force.Symbol, _length.Symbol),
            Math.Pow(_force.Scale, dimension.ForcePower) * Math.Pow(_length.Scale, dimension.LengthPower),
            dimension);

    /// <summary>A quantity as text in this system: "16 in".</summary>
    public string Format(IQuantity quantity) => For(quantity).Format(quantity.BaseValue);

    /// <summary>
    /// A message with the quantities in it turned to this system: "300 mm", and also "300 × 600 mm", "400 to 600 MPa" and
    /// a bar's "Ø25".
    /// Quantities write themselves in SI units, so <see cref="SI"/> leaves the text as it is.
    /// </summary>
    public string Convert(string message) => this == SI ? message : WithOwnUnits(message);

    /// <inheritdoc/>
    public override string ToString() => _name;

    [GeneratedRegex($@"(?<![.#/\w-[Ø]])(?<!\d,)(?<values>{Number}(?:(?: [×x] | to |–)-?{Number})*)(?<gap>[ \u00A0])"
        + @"(?<unit>(?:1/)?[A-Za-z]+[²³⁴]?(?:/[a-z]+[²³]?)?)(?![\w/·^⁵-⁹]| ?=)")]
    private static partial Regex Quantities();

    [GeneratedRegex($@"Ø(?>{Number})(?![ \u00A0](?:mm|cm|m|in|ft)\b)")]
    private static partial Regex BareDiameters();

    [GeneratedRegex(Number)]
    private static partial Regex Numbers();

    // Apart from Convert, so that a run in SI units never loads the library of regular expressions.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private string WithOwnUnits(string message) => Quantities().Replace(BareDiameters().Replace(message, "$0 mm"), Converted);

    private string Converted(Match quantity)
    {
        if (!_foreignUnits.TryGetValue(quantity.Groups["unit"].Value, out var change))
        {
            return quantity.Value;
        }

        double factor = change.From.Scale / change.To.Scale;
        string values = Numbers().Replace(
            quantity.Groups["values"].Value,
            number => Notation.Number(double.Parse(number.Value, CultureInfo.InvariantCulture) * factor, ConvertedDigits));
        return values + quantity.Groups["gap"].Value + change.To.Symbol;
    }
}
