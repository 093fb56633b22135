using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>24.3.2 and 9.7.2.3: the spacing of a beam's bars along its stretched face, and up the sides of a deep one.</summary>
internal static class CrackControl
{
    // Faces and webs meet at about right angles, so any cosine between the two tells them apart.
    private const double Oblique = 0.5;

    public static void Judge(Calculation sheet, MemberBasis basis, Web web)
    {
        var (member, row) = (basis.Member, web.TensionRow.Bars);
        if (row.Any(bar => bar.Size is null))
        {
            return;
        }

        var (spacing, cover) = member.IsRound
            ? (member.Arrangement.GreatestSpacing, row.Min(member.Section.CoverOf))
            : (Spacing(member, web), row.Min(bar => Height(member, web, bar) - bar.Diameter!.Value / 2));
        var ratio = sheet.Named("s_b", spacing) / Greatest(sheet, basis, "face", row, cover);
        sheet.Rule("η_crack", ratio, "the spacing of the tension bars, for crack control", "24.3.2");
        if (web.Height.Exceeds(basis.Edition.Either(36.inch, 900.mm)) && !member.IsRound)
        {
            // Where a wide flange bends in its own plane, the web's short faces are no sides of it.
            bool IsSide(Face face) => Math.Abs((face.Direction - web.Direction).Cos) < Oblique && face.Length > web.Height / 2;
            Face[] sides = [.. member.Arrangement.Faces.Where(IsSide)];
            if (sides.Length > 0)
            {
                sheet.WorstOf(sides, (own, side) => JudgeSide(own, basis, web, side));
            }
        }
    }

    private static void JudgeSide(Calculation sheet, MemberBasis basis, Web web, Face side)
    {
        const string Rule = "the spacing of side bars over the tension half of a deep web";
        var (member, half) = (basis.Member, web.Height / 2);
        Bar[] bars = [.. side.Row.Bars.Where(bar => half.Exceeds(Height(member, web, bar)))];
        if (bars.Length == 0)
        {
            sheet.Fail(Rule);
            return;
        }

        Length[] heights = [.. bars.Select(bar => Height(member, web, bar)).Order(), half];
        var spacing = sheet.Named("s_b", heights.Zip(heights.Skip(1), (lower, upper) => upper - lower).Max());
        var cover = bars.Max(member.Section.CoverOf);
        sheet.Rule("η_skin", spacing / Greatest(sheet, basis, "side", bars, cover), Rule, "9.7.2.3");
    }

    private static Term Greatest(Calculation sheet, MemberBasis basis, string place, IReadOnlyList<Bar> bars, Length cover)
    {
        var edition = basis.Edition;
        var fs = sheet.Fraction(2, 3) * sheet.Named("f_y", bars.Max(bar => AciSection.Steel(bar).Fy));
        var k = sheet.Let("k_" + place, sheet.Constant(edition.Either(40.ksi, 280.MPa)) / fs, Unit.None, "with fs = 2fy/3");
        var (first, second) = (sheet.Constant(edition.Either(15.inch, 380.mm)), sheet.Constant(edition.Either(12.inch, 300.mm)));
        var greatest = Max(Min(first * k - 2.5 * sheet.Named("c_c", cover), second * k), 0);
        return sheet.Let("s_" + place, greatest, Unit.mm, "greatest spacing, at the bars' clear cover", "24.3.2");
    }

    /// <summary>Between neighbours in one web. A web with a single bar counts by its width (24.3.3).</summary>
    private static Length Spacing(MemberGeometry member, Web web)
    {
        var row = web.TensionRow.Bars;
        bool AreInOneWeb(Bar a, Bar b) => member.Shape.DepthOf((a.X + b.X) / 2, (a.Y + b.Y) / 2) > default(Length);
        var across = web.Direction + 90.deg;
        return row.Zip(row.Skip(1)).Where(pair => AreInOneWeb(pair.First, pair.Second))
            .Select(pair => (member.Section.DepthOf(pair.First, across) - member.Section.DepthOf(pair.Second, across)).Abs())
            .DefaultIfEmpty(web.TensionFaceWidth / row.Count).Max();
    }

    /// <summary>From the stretched face to a bar's centre.</summary>
    private static Length Height(MemberGeometry member, Web web, Bar bar) => member.Section.DepthOf(bar, web.Direction + 180.deg);
}
