using System.Reflection;
using System.Text.RegularExpressions;

namespace RcPlatform;

/// <summary>An axis's or a column's label, and the factor on its numbers, once its unit is turned to another system.</summary>
internal sealed partial record UnitLabel(string Text, double Factor = 1)
{
    private const double KilogramsInAPound = 0.45359237;

    private static readonly Dictionary<string, Unit> BySymbol = typeof(Unit)
        .GetProperties(BindingFlags.Public | BindingFlags.Static).Select(property => property.GetValue(null)).OfType<Unit>()
        .DistinctBy(unit => unit.Symbol).ToDictionary(unit => unit.Symbol);

    /// <summary>
    /// Turns a label that ends in its unit, as "M (kNm)", "M [kNm]" and "M, kNm" do. Any other keeps its numbers.
    /// </summary>
    public static UnitLabel Of(string label, UnitSystem units)
    {
        var symbol = EndingUnit().Match(label).Groups["unit"];
        if (!symbol.Success || Counterpart(symbol.Value, units) is not { } turned)
        {
            return new(units.Convert(label));
        }

        var (before, after) = (label[..symbol.Index], label[(symbol.Index + symbol.Length)..]);
        return turned with { Text = units.Convert(before) + turned.Text + after };
    }

    // Schedules give the steel's mass, which the core has no quantity for.
    private static UnitLabel? Counterpart(string symbol, UnitSystem units) => symbol switch
    {
        "kg" when units == UnitSystem.US => new("lb", 1 / KilogramsInAPound),
        "kg/m" when units == UnitSystem.US => new("lb/ft", Unit.ft.Scale / Unit.m.Scale / KilogramsInAPound),
        _ when BySymbol.TryGetValue(symbol, out var unit) => new(units.For(unit).Symbol, unit.Scale / units.For(unit).Scale),
        _ => null,
    };

    // After a comma, a lone N or m may as well be the last of a list of symbols.
    [GeneratedRegex(@"(?:\((?<unit>[^()\s]+)\)|\[(?<unit>[^\[\]\s]+)\]|, (?<unit>[^\s()\[\]]{2,}))$")]
    private static partial Regex EndingUnit();
}
