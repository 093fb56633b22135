using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The detailing rules of columns and walls.</summary>
internal static class ColumnDetailing
{
    public static void Judge(Detailing rules, Sp63Column column, ShearCheck shear, Slenderness slenderness, Forces forces)
    {
        var (sheet, member) = (rules.Sheet, rules.Member);
        var lambda = sheet.Given("λ_max", slenderness.Greatest, "the greater l0/i");
        sheet.Rule("η_λ", lambda / (column.IsWall ? 200 : 120), "the greatest slenderness", "10.2.2");
        rules.Gaps(isCastUpright: !column.IsCastLying);
        LeastSteel(rules, lambda, forces.WithoutNoise(member.Section));
        BarSpacing(rules, forces);

        bool needsLinks = !column.IsWall || member.SteelArea > 0.02 * member.Section.Gross.Area;
        if (column.IsWall)
        {
            sheet.LeavesOut("the wall's horizontal bars, and the ties between its faces");
        }

        if (rules.Links is { } links)
        {
            rules.LinkSize(links);
            rules.LinksInShear(shear, links);
            if (needsLinks)
            {
                Ties(rules, links, holdsBars: !column.IsWall);
            }
        }
        else if (needsLinks)
        {
            sheet.Fail("no links: they must hold the compressed bars (a wall sets IsWall)");
        }

        if (member.IsFlanged)
        {
            sheet.Warn("A closed link follows only the web of this outline. The links of its other limbs are not checked.");
        }
    }

    private static void LeastSteel(Detailing rules, Term lambda, Forces forces)
    {
        var (sheet, member) = (rules.Sheet, rules.Member);
        var share = 0.001 + 0.0015 * Min(Max((lambda - 17) / 70, 0), 1);
        var ratio = sheet.Let("μ_min", share, Unit.Percent, "least steel on each face", "10.3.6");
        bool isAllRound =
            member.Arrangement.Faces.All(face => face.Row.Bars.Count > 2) || member.Sides.Any(side => !side.HasTensionBars);
        bool isTie = forces.N < default(Force) && forces.M == default;
        if (isAllRound || isTie)
        {
            var least = 2 * ratio * rules.Of("A_b", member.Section.Gross.Area);
            sheet.Rule("η_As,min", least / rules.Of("A_s", member.SteelArea), "the least steel, on the whole area", "10.3.6");
            return;
        }

        var barest = member.Sides.MinBy(side => side.TensionSteel / (side.Width * side.Depth))!;
        var needed = ratio * rules.Of("b", barest.Width) * rules.Of("h_0", barest.Depth);
        sheet.Rule("η_As,min", needed / rules.Of("A_s", barest.TensionSteel), "the least steel on a face", "10.3.6");
    }

    // Bars may stand wider apart along a face that lies in the one plane of bending.
    private static void BarSpacing(Detailing rules, Forces forces)
    {
        var (member, real) = (rules.Member, forces.WithoutNoise(rules.Member.Section));
        Length Greatest(Face face)
        {
            var across = new Forces(Mx: real.MomentTowards(face.Direction)).WithoutNoise(member.Section);
            return real.M != default && across.Mx == default ? 500.mm : 400.mm;
        }

        var worst = member.Arrangement.Faces.MaxBy(face => face.Row.GreatestSpacing / Greatest(face));
        var (spacing, greatest) = worst is null
            ? (member.Arrangement.GreatestSpacing, 400.mm)
            : (worst.Row.GreatestSpacing, Greatest(worst));
        rules.Sheet.Rule("η_s", rules.Of("s_bars", spacing) / rules.Of(greatest), "the spacing of the bars", "10.3.8");
    }

    private static void Ties(Detailing rules, LinkSet links, bool holdsBars)
    {
        var (sheet, member, arrangement) = (rules.Sheet, rules.Member, rules.Member.Arrangement);
        if (member.LeastDiameter is { } thinnest)
        {
            double fullest = links.IsRound
                ? member.SteelArea / 2 / member.Section.Gross.Area
                : member.Sides.Where(side => side.HasTensionBars).Max(side => side.TensionRow.Area / (side.Width * side.Depth));
            sheet.Rule(
                "η_sw,c", rules.LinksAtCompression(links, thinnest, fullest), "the spacing of a column's links", "10.3.14");
        }

        if (links.IsRound || !holdsBars)
        {
            return;
        }

        var corners = sheet.Fraction(arrangement.LinkCorners, arrangement.LinkCorners - arrangement.EmptyCorners);
        sheet.Rule("η_corner", arrangement.LinkCorners == 0 ? 0 : corners, "a bar in each corner of the link", "10.3.15");
        static bool NeedsTies(Face face) => face.Length > 400.mm + Detailing.SameLength || face.Row.Bars.Count > 4;
        Face[] wide = [.. arrangement.Faces.Where(NeedsTies)];
        if (wide.Length > 0)
        {
            var loose = sheet.Fraction(wide.Max(face => face.MostLooseInARow), 1);
            var spacing = rules.Of("s_held", wide.Max(face => face.GreatestHeldSpacing)) / rules.Of(400.mm);
            sheet.Rule("η_held", Max(loose, spacing), "every other bar held, and held bars close enough", "10.3.15");
        }
    }
}
