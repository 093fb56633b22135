using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The detailing rules of columns and walls.</summary>
internal static class ColumnDetailing
{
    /// <summary>
    /// Sides that differ by less are equal, so that rounding does not choose between a column's rules and a wall's.
    /// </summary>
    private static readonly Length SameLength = 1e-3.mm;

    public static void Judge(Detailing rules, IColumnOptions options, ShearCheck shear, Forces forces)
    {
        var (sheet, member) = (rules.Sheet, rules.Member);
        bool isWall = options.IsWall || member.GreatestSide > 4 * member.LeastSide + SameLength;
        string clause = isWall ? rules.Clauses.Walls : rules.Clauses.Columns;
        UsualLimits.WarnOfBeamLimits(sheet, rules.Limits);
        rules.Gaps(mostInBundle: 4);
        var As = sheet.Given("A_s", member.SteelArea, "all bars");
        var Ac = sheet.Given("A_c", member.Section.Gross.Area, "area of the concrete");
        sheet.Rule("η_As,max", As / (rules.Limits.MaxSteelRatio * Ac), "the greatest steel", clause);
        if (isWall)
        {
            Wall(rules, options, As, Ac);
        }
        else
        {
            Column(rules, options, forces, As, Ac);
        }

        rules.LinksCountedOn(shear, forces, isSlab: false);
        if (member.IsFlanged)
        {
            sheet.Warn("A closed link follows only the web of this outline. The links of its other limbs are not checked.");
        }
    }

    private static void Column(Detailing rules, IColumnOptions options, Forces forces, Term As, Term Ac)
    {
        var (sheet, member, clause) = (rules.Sheet, rules.Member, rules.Clauses.Columns);
        var fyd = rules.Of("f_yd", member.YieldForce / member.SteelArea);
        var needed = Max(0.1 * rules.Of("N_Ed", forces.N) / fyd, rules.Limits.MinColumnSteelRatio * Ac);
        sheet.Rule("η_As,min", sheet.Let("A_s,min", needed, Unit.mm2, "least steel", clause) / As, "the least steel", clause);
        if (member.LeastDiameter is { } thinnest)
        {
            sheet.Rule("η_Ø", rules.Of(rules.Limits.MinColumnBar) / rules.Of("Ø_min", thinnest), "the least size of bar", clause);
        }

        if (Ties(rules, options) is not { } links)
        {
            return;
        }

        if (links.IsRound)
        {
            sheet.Rule("η_bars", sheet.Fraction(4, links.HeldBars.Count), "four bars in a circle", clause);
        }

        if (rules.CornerBars(clause) && !member.HasBarsOfNoSize)
        {
            var farthest = rules.Of("s_held", member.Arrangement.FarthestFromHeld);
            sheet.Rule("η_held", farthest / rules.Of(150.mm), "the distance of a bar from one that a link holds", clause);
        }
    }

    private static void Wall(Detailing rules, IColumnOptions options, Term As, Term Ac)
    {
        var (sheet, member, clause) = (rules.Sheet, rules.Member, rules.Clauses.Walls);
        sheet.Note("The rules for walls apply.", clause);
        var thinnest = member.Sides.Min(side => side.Height);
        var barest = member.Sides.Where(side => side.Height < thinnest + SameLength).Min(side => side.TensionSteel);
        var half = rules.Limits.MinColumnSteelRatio / 2 * Ac;
        sheet.Rule("η_As,min", half / rules.Of("A_s,face", barest), "the least steel at each face of a wall", clause);
        var greatest = Min(3 * rules.Of("b_min", member.LeastSide), rules.Of(400.mm));
        sheet.Rule(
            "η_s,v", rules.Of("s_bars", member.Arrangement.GreatestSpacing) / greatest, "the spacing of a wall's bars", clause);
        sheet.Let(
            "A_s,h,min", Max(0.25 * As, 0.001 * Ac), Unit.mm2, "least horizontal bars in an equal area, not checked", clause);
        sheet.LeavesOut("the wall's horizontal bars, and its links where the vertical bars are outermost");
        if (As > 0.02 * Ac)
        {
            Ties(rules, options);
        }
    }

    /// <summary>The size and spacing of the links that hold the bars; null if there are none.</summary>
    private static LinkSet? Ties(Detailing rules, IColumnOptions options)
    {
        var (sheet, member, clause) = (rules.Sheet, rules.Member, rules.Clauses.Columns);
        if (rules.Links is not { } links)
        {
            sheet.Fail("no links: they must hold the compressed bars");
            return null;
        }

        var least = member.GreatestDiameter is { } thickest
            ? Max(rules.Of(6.mm), rules.Of("Ø_max", thickest) / 4)
            : rules.Of(6.mm);
        sheet.Rule("η_Øw", least / rules.Of("Ø_w", links.Layout.Size.Diameter), "the least size of link", clause);

        var (side, most) = (rules.Of("b_min", member.LeastSide), rules.Of(rules.Limits.MaxColumnLinkSpacing));
        var greatest = member.LeastDiameter is { } thinnest ? Min(20 * rules.Of("Ø_min", thinnest), side, most) : Min(side, most);
        greatest = options.NearJointOrLap ? 0.6 * greatest : greatest;
        sheet.Rule("η_s,cl", rules.Of("s", links.Layout.Spacing) / greatest, "the spacing of a column's links", clause);
        if (!options.NearJointOrLap)
        {
            sheet.LeavesOut("the closer links near beams, slabs and laps (NearJointOrLap)");
        }

        return links;
    }
}
