using System.Globalization;

namespace RcPlatform;

/// <summary>The words that the page and the drawings share.</summary>
internal static class Wording
{
    /// <summary>Whether a utilisation fails, with the allowance for rounding that a check's verdict has.</summary>
    public static bool Exceeds(double utilisation) => utilisation > 1 && Notation.Utilisation(utilisation) != "1.00";

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The bars of one size, material and prestrain, each group under a name such as "3 Ø25 A500C".</summary>
    public static IEnumerable<(string Name, Bar[] Bars)> BarGroups(Section section, UnitSystem units) =>
        from bar in section.Bars
        group bar by (bar.Material.Name, bar.Law, bar.Size, bar.Area, bar.InitialStrain) into alike
        let size = alike.Key.Size is { } known ? units.Convert(known.Name) : $"× {units.Text(alike.Key.Area)}"
        select ($"{Numeral.Of(alike.Count())} {size} {units.Convert(alike.Key.Name)}", alike.ToArray());
}
