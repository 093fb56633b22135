using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The detailing rules of beams and slabs.</summary>
internal static class BeamDetailing
{
    public static void Judge(Detailing rules, Sp63Beam beam, ShearCheck shear, Forces forces)
    {
        var (sheet, member) = (rules.Sheet, rules.Member);
        var stretched = member.Stretched(forces);
        rules.Gaps(isCastUpright: false);
        foreach (var web in stretched)
        {
            TensionBars(rules, web, beam.IsSlab);
        }

        if (stretched.Count == 0 && forces.WithoutNoise(member.Section).N < default(Force))
        {
            var least = 0.002 * rules.Of("A_b", member.Section.Gross.Area);
            sheet.Rule("η_As,min", least / rules.Of("A_s", member.SteelArea), "the least steel of a tie", "10.3.6");
        }

        var main = member.MainWeb(forces);
        bool needsLinks = member.MainDepth(forces) >= (beam.IsSlab ? 300.mm : 150.mm) - Detailing.SameLength;
        if (rules.Links is not { } links)
        {
            if (needsLinks)
            {
                sheet.Fail("no links: a beam from 150 mm deep needs them, and a slab (IsSlab) from 300 mm");
            }

            return;
        }

        rules.LinkSize(links);
        rules.LinksInShear(shear, links);
        if (needsLinks && !shear.WebsThatNeedLinks.Contains(main))
        {
            var greatest = Min(0.75 * rules.Of("h_0", main.Depth), rules.Of(500.mm));
            sheet.Rule("η_sw", rules.Of("s_w", links.Layout.Spacing) / greatest, "the spacing of the links", "10.3.13");
        }

        foreach (var web in stretched)
        {
            CompressionBars(rules, beam, web, links, forces);
        }
    }

    private static void TensionBars(Detailing rules, Web web, bool isSlab)
    {
        var sheet = rules.Sheet;
        if (!web.HasTensionBars)
        {
            sheet.Fail("no bars on the side that the moment stretches");
            return;
        }

        var counted = rules.Member.Ring ?? web;
        var least = sheet.Let(
            "A_s,min", 0.001 * rules.Of("b", counted.MeanWidth) * rules.Of("h_0", counted.Depth), Unit.mm2,
            "least tension steel", "10.3.6");
        sheet.Rule("η_As,min", least / rules.Of("A_s", counted.TensionSteel), "the least tension steel", "10.3.6");
        var row = web.TensionRow;
        if (row.Bars[0].Size is null)
        {
            return;
        }

        var spacing = rules.Member.IsRound ? rules.Member.Arrangement.GreatestSpacing : row.GreatestSpacing;
        if (isSlab && row.Bars.Count == 1)
        {
            // A single bar stands for the whole strip.
            spacing = web.TensionZoneWidth;
        }

        var greatest = web.Height <= 150.mm + Detailing.SameLength
            ? rules.Of(200.mm)
            : Min(1.5 * rules.Of("h", web.Height), rules.Of(400.mm));
        sheet.Rule("η_s", rules.Of("s_bars", spacing) / greatest, "the spacing of the tension bars", "10.3.8");
        if (web.Width > 150.mm + Detailing.SameLength && !rules.Member.IsRound && !isSlab)
        {
            sheet.Rule("η_bars", sheet.Fraction(2, row.Bars.Count), "two tension bars in a web wider than 150 mm", "10.3.9");
        }
    }

    private static void CompressionBars(Detailing rules, Sp63Beam beam, Web web, LinkSet links, Forces forces)
    {
        if (!web.HasTensionBars)
        {
            return;
        }

        Term Ratio(Length size) => rules.LinksAtCompression(links, size, web.CompressionSteel / (web.MeanWidth * web.Depth));
        double Utilisation(Section section) => beam.Strength.Utilisation(section, forces);
        if (web.NeededLooseBars(forces, size => Ratio(size) > 1, Utilisation) is { } bar)
        {
            rules.Sheet.Rule("η_sw,c", Ratio(bar), "the spacing of links at compression bars that the strength needs", "10.3.14");
        }
    }
}
