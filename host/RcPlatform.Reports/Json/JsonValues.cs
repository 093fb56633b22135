using System.Text.Json;
using System.Text.Json.Nodes;

namespace RcPlatform;

/// <summary>Numbers, quantities and lists as JSON.</summary>
internal static class JsonValues
{
    /// <summary>A number, or null for one that JSON cannot hold.</summary>
    public static JsonNode? Number(double value) => double.IsFinite(value) ? value + 0.0 : null;

    /// <summary>A quantity in SI units, whatever the unit in which a check or the report shows it.</summary>
    public static JsonObject Quantity(double baseValue, Unit unit)
    {
        unit = UnitSystem.SI.For(unit);
        return new() { ["value"] = Number(baseValue / unit.Scale), ["unit"] = unit.Symbol };
    }

    public static JsonObject Quantity(IQuantity quantity) => Quantity(quantity.BaseValue, quantity.Unit);

    /// <summary>A table's cell or a setting's value.</summary>
    public static JsonNode? Any(object? value) => value switch
    {
        null => null,
        bool flag => flag,
        double number => Number(number),
        IQuantity quantity => Quantity(quantity),
        Settings own => new JsonObject { ["name"] = own.Name, ["options"] = Named(own.Values) },
        _ => Table.Text(value),
    };

    public static JsonObject Grid(Table table) => new()
    {
        ["title"] = table.Title,
        ["columns"] = List(table.Columns),
        ["rows"] = List(table.Rows, row => List(row, Any)),
    };

    public static string Name(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

    public static JsonArray List(IEnumerable<string> texts) => List(texts, text => text);

    public static JsonObject Named(IEnumerable<Setting> settings) =>
        new(settings.Select(setting => KeyValuePair.Create(setting.Name, Any(setting.Value))));
}
