using System.Collections;
using System.Globalization;
using Microsoft.CodeAnalysis.CSharp.Scripting.Hosting;

namespace RcPlatform.Editor;

/// <summary>A value as the REPL prints it: in its own words and units where it has them, and else by its members.</summary>
internal sealed class ValueText(UnitSystem units)
{
    private const int MostItems = 50, MostLevels = 3, LineWidth = 100;

    public string Of(object? value, int level = 0) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        string text => text,
        IQuantity quantity => units.Format(quantity),

        // A pass must not come without what it leaves out.
        CheckResult result => units.Convert(string.Join($"{Environment.NewLine}  warning: ", [$"{result}", .. result.Warnings])),

        // Enough digits for any calculation, and too few to show that 0.1 is not exact.
        double number => number.ToString("G12", CultureInfo.InvariantCulture),
        _ when value.ToString() is { } text && text != value.GetType().ToString() => units.Convert(text),
        IEnumerable items => level < MostLevels ? List(items, level) : "[…]",
        _ => CSharpObjectFormatter.Instance.FormatObject(value),
    };

    private string List(IEnumerable items, int level)
    {
        var texts = items.Cast<object?>().Take(MostItems + 1)
            .Select((item, index) => index < MostItems ? Of(item, level + 1) : "…").ToList();
        string line = $"[{string.Join(", ", texts)}]";
        return line.Length <= LineWidth || level > 0 ? line : string.Join(Environment.NewLine, texts);
    }
}
