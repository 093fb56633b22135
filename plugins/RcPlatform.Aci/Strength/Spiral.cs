using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>25.7.3: what a spiral must keep to earn its higher φ and cap.</summary>
internal static class Spiral
{
    /// <summary>Whether the links are a spiral round a solid core. A hollow one spalls inwards, and counts as tied.</summary>
    public static bool Confines(Section section) =>
        section.Links is { Layout.IsSpiral: true } && !MemberGeometry.Of(section).IsHollow;

    /// <returns>Whether every rule is met.</returns>
    public static bool Judge(Calculation sheet, AciSection section)
    {
        var (links, edition) = (section.Given.Links!, section.Edition);
        var size = links.Layout.Size;
        var s = sheet.Given("s", links.Layout.Spacing, "pitch of the spiral");
        var db = sheet.Given("d_sp", size.Diameter, "diameter of its bar");
        var Dc = sheet.Given("D_ch", (4 / Math.PI * links.CentreLines[0].Area).Sqrt() + size.Diameter, "core, to its outside");
        var Ach = sheet.Let("A_ch", sheet.Pi * Pow(Dc, 2) / 4, Unit.mm2, "area of the core");
        var turn = sheet.Named("A_sp", size.Area) * sheet.Pi * (Dc - db);
        var provided = sheet.Let("ρ_s", turn / (Ach * s), Unit.Percent, "volume of the spiral over that of the core");

        var fc = sheet.Named("f'_c", section.Concretes.Max(concrete => concrete.Fc));
        var fyt = sheet.Named("f_yt", AciSection.Steel(links).Fy);
        var shell = sheet.Named("A_g", section.Given.Gross.Area) / Ach - 1;
        var needed = sheet.Let("ρ_s,min", 0.45 * shell * fc / fyt, Unit.Percent, "its least value", "25.7.3.3");

        var (least, greatest) = (sheet.Constant(edition.Either(1.inch, 25.mm)), sheet.Constant(edition.Either(3.inch, 75.mm)));
        bool hasVolume = sheet.Rule("η_ρs", needed / provided, "the volume of the spiral", "25.7.3.3");
        bool hasPitch = sheet.Rule("η_pitch", Max(least / (s - db), (s - db) / greatest), "the spiral's clear pitch", "25.7.3.1");
        bool hasSize = sheet.Rule("η_sp", sheet.Constant(NumberedBars.Diameter(3, links)) / db, "the spiral's size", "25.7.3.2");
        return hasVolume && hasPitch && hasSize;
    }
}
