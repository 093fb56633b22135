namespace RcPlatform;

/// <summary>A check's options or a material's values, on one line. One that is not set is left out.</summary>
internal static class SettingList
{
    /// <summary>No real strain is as large as this, so a larger number with a strain's name is something else.</summary>
    private const double GreatestStrain = 0.5;

    /// <summary>
    /// Of a group with more options than this, only those that were changed are printed, so that they stand out.
    /// </summary>
    private const int LargestGroupPrintedWhole = 6;

    public static Markup Of(IEnumerable<Setting> settings, UnitSystem units) =>
        Markup.Join("; ", settings.Where(IsSet).Select(setting => Of(setting, units)));

    public static bool IsSet(Setting setting) =>
        setting.Value is not (null or double.PositiveInfinity or double.NegativeInfinity or double.NaN)
        && (setting.Value is not Settings { Name: "" } record || record.Values.Any(IsSet));

    private static Markup Of(Setting setting, UnitSystem units)
    {
        string words = setting.Label ?? Labels.Words(setting.Name);
        var name = (setting.Label is null ? Labels.Symbol(setting.Name, setting.Value) : null) ?? (Markup)$"{words}";
        return setting.Value switch
        {
            bool isOn => $"{Labels.Statement(words, isOn)}",
            double strain when IsStrain(setting.Name, strain) => $"{name}&#160;=&#160;{Numeral.Text(strain, Unit.Permille)}",
            double or IQuantity => $"{name}&#160;=&#160;{units.Cell(setting.Value)}",
            Enum choice => $"{name}: {Labels.Choice(choice)}",
            CheckList list => Markup.Join("; ", list.Checks.Select(check => WithOptions(check, units))),
            Settings own when setting.Name.EndsWith("Strains", StringComparison.Ordinal) =>
                $"{name} ({Of(own.Values.Select(strain => strain with { Name = "Epsilon" + strain.Name }), units)})",
            Settings { Name: "" } own => $"{name} ({Group(own, units)})",
            Settings own => $"{name}: {WithOptions(own, units)}",
            string text when text.Contains('=') => $"{name}: ({units.Convert(text)})",
            var other => $"{name}: {units.Convert(Table.Text(other))}",
        };
    }

    private static Markup WithOptions(Settings method, UnitSystem units) =>
        method.Values.Any(IsSet) ? (Markup)$"{method.Name} ({Group(method, units)})" : $"{method.Name}";

    private static Markup Group(Settings group, UnitSystem units)
    {
        if (group.Defaults is not { Length: > LargestGroupPrintedWhole } defaults)
        {
            return Of(group.Values, units);
        }

        Setting[] changed = [.. group.Values.Except(defaults).Where(IsSet)];
        return changed.Length == 0 ? (Markup)$"default values" : $"{Of(changed, units)}; otherwise default values";
    }

    private static bool IsStrain(string name, double value) => Math.Abs(value) < GreatestStrain
        && (name.StartsWith("Epsilon", StringComparison.Ordinal) || name.EndsWith("Strain", StringComparison.Ordinal)
            || name.EndsWith("StrainLimit", StringComparison.Ordinal));
}
