using System.Globalization;

namespace RcPlatform;

/// <summary>The words that the page and the drawings share.</summary>
internal static class Wording
{
    /// <summary>Whether a utilisation fails, with the allowance for rounding that a check's verdict has.</summary>
    public static bool Exceeds(double utilisation) => utilisation > 1 && Notation.Utilisation(utilisation) != "1.00";

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A table's cell or a setting's value.</summary>
    public static string Cell(object? value) => value switch
    {
        double number => Numeral.Of(number).ToString(),
        IQuantity quantity => Numeral.Text(quantity),
        _ => Table.Text(value),
    };

    /// <summary>A coordinate or a size in millimetres, free of the arithmetic's last bits.</summary>
    public static string Millimetres(Length length) => Numeral.Of(Math.Round(length.Millimetres, 3)).ToString();

    /// <summary>The bars of one size, material and prestrain, each group under a name such as "3 Ø25 A500C".</summary>
    public static IEnumerable<(string Name, Bar[] Bars)> BarGroups(Section section) =>
        from bar in section.Bars
        group bar by (bar.Material.Name, bar.Law, bar.Diameter, bar.Area, bar.InitialStrain) into alike
        let size = alike.Key.Diameter is { } diameter ? $"Ø{Millimetres(diameter)}" : $"× {Numeral.Text(alike.Key.Area)}"
        select ($"{Numeral.Of(alike.Count())} {size} {alike.Key.Name}", alike.ToArray());
}
