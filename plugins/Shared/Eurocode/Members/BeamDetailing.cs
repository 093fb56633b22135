using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The detailing rules of beams and slabs.</summary>
internal static class BeamDetailing
{
    public static void Judge(Detailing rules, IBeamOptions options, ShearCheck shear, Forces forces)
    {
        var stretched = rules.Member.Stretched(forces);
        UsualLimits.WarnOfColumnLimits(rules.Sheet, rules.Limits);
        rules.Gaps(mostInBundle: 3);
        foreach (var web in stretched)
        {
            LeastSteel(rules, rules.Member.Ring ?? web);
            if (options.IsSlab && web.HasTensionBars)
            {
                SlabBars(rules, web, options.AwayFromPeak);
            }
        }

        var fullest = rules.Of("A_s", rules.Member.Sides.Max(side => side.TensionSteel));
        var greatest = rules.Limits.MaxSteelRatio * rules.Of("A_c", rules.Member.Section.Gross.Area);
        rules.Sheet.Rule("η_As,max", fullest / greatest, "the greatest steel on one side", rules.Clauses.BeamBars);

        rules.LinksCountedOn(shear, forces, options.IsSlab, always: options.IsSlab ? null : rules.Member.MainWeb(forces));
        if (!options.IsSlab && rules.Links is { } links)
        {
            foreach (var web in stretched)
            {
                CompressionBars(rules, web, links, forces);
            }
        }
        else if (!options.IsSlab)
        {
            rules.Sheet.Fail("no links: a beam needs them even where the concrete carries the shear (a slab sets IsSlab)");
        }
    }

    private static void LeastSteel(Detailing rules, Web web)
    {
        var (sheet, clause) = (rules.Sheet, rules.Clauses.BeamBars);
        if (!web.HasTensionBars)
        {
            sheet.Fail("no bars on the side that the moment stretches");
            return;
        }

        var fctm = rules.Of("f_ctm", rules.Code.WeakestConcrete(rules.Member.Section, sheet).Fctm);
        var ratio = Max(0.26 * fctm / rules.Of("f_yk", web.Fyk), rules.Limits.MinBeamSteelRatio);
        var least = sheet.Let(
            "A_s,min", ratio * rules.Of("b_t", web.TensionZoneWidth) * rules.Of("d", web.Depth), Unit.mm2,
            "least tension steel", clause);
        sheet.Rule("η_As,min", least / rules.Of("A_s", web.TensionSteel), "the least tension steel", clause);
    }

    private static void SlabBars(Detailing rules, Web web, bool awayFromPeak)
    {
        var (sheet, h, row) = (rules.Sheet, rules.Of("h", web.Height), web.TensionRow);
        sheet.Let(
            "A_s,sec", 0.2 * rules.Of("A_s", web.TensionSteel), Unit.mm2, "least secondary bars, not checked",
            rules.Clauses.Slabs);
        if (row.Bars[0].Size is not null)
        {
            // A single bar stands for the whole strip.
            var spacing = rules.Of("s_bars", row.Bars.Count > 1 ? row.GreatestSpacing : web.TensionZoneWidth);
            var greatest = awayFromPeak ? Min(3 * h, rules.Of(400.mm)) : Min(2 * h, rules.Of(250.mm));
            sheet.Rule("η_s,slab", spacing / greatest, "the spacing of a slab's bars", rules.Clauses.Slabs);
        }
    }

    private static void CompressionBars(Detailing rules, Web web, LinkSet links, Forces forces)
    {
        bool IsLoose(Length size) => links.Layout.Spacing > 15 * size;
        if (web.NeededLooseBars(forces, IsLoose, section => rules.Code.Utilisation(section, forces)) is { } diameter)
        {
            rules.Sheet.Rule(
                "η_s,c", rules.Of("s", links.Layout.Spacing) / (15 * rules.Of("Ø", diameter)),
                "the spacing of links at compression bars that the strength needs", rules.Clauses.BeamBars);
        }
    }
}
