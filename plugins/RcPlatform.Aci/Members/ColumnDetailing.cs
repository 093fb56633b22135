using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>10.6.1, 10.7.3 and 25.7: a column's bars, and its ties or spiral.</summary>
internal static class ColumnDetailing
{
    public static void Judge(Calculation sheet, MemberBasis basis)
    {
        var (member, section) = (basis.Member, basis.Member.Section);
        sheet.Rule("η_ρ,min", 0.01 * basis.Ag / basis.Ast, "the least steel of a column", "10.6.1.1");
        sheet.Rule("η_ρ,max", basis.Ast / (0.08 * basis.Ag), "the greatest steel of a column", "10.6.1.1");
        if (!member.HasBarsOfNoSize)
        {
            int least = basis.Links is { Layout.IsSpiral: true } ? 6 : 4;
            sheet.Rule("η_bars", sheet.Fraction(least, section.Bars.Count), "the least number of bars", "10.7.3.1");
        }

        if (basis.Links is not { } links)
        {
            sheet.Fail("no ties: a column needs ties or a spiral");
        }
        else if (Spiral.Confines(section))
        {
            Spiral.Judge(sheet, basis.Section);
        }
        else
        {
            JudgeTies(sheet, basis, links);
        }

        if (member.IsFlanged)
        {
            sheet.Warn("A closed tie follows only the web of this outline. The ties of its other limbs are not checked.");
        }
    }

    private static void JudgeTies(Calculation sheet, MemberBasis basis, LinkSet links)
    {
        var member = basis.Member;
        var tie = sheet.Named("d_t", links.Layout.Size.Diameter);
        var side = sheet.Named("b", member.LeastSide);
        var greatest = member.LeastDiameter is { } bar ? Min(16 * sheet.Named("d_b", bar), 48 * tie, side) : Min(48 * tie, side);
        sheet.Rule("η_tie,s", basis.Spacing / greatest, "the spacing of the ties", "25.7.2.1");

        bool needsThicker = member.Arrangement.Bundles.Any(each => each.Count > 1 || NumberedBars.IsAbove(each.Diameter, 10));
        var thinnest = sheet.Constant(NumberedBars.Diameter(needsThicker ? 4 : 3, links));
        sheet.Rule("η_tie", thinnest / tie, "the size of the ties", "25.7.2.2");
        if (!links.IsRound)
        {
            HeldBars.Judge(sheet, basis, links);
        }
    }
}
