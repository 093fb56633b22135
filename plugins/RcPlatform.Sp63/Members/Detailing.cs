using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The rules of 10.3 that beams and columns share. Each ratio is what is needed over what is there.</summary>
internal readonly record struct Detailing(Calculation Sheet, MemberGeometry Member)
{
    /// <summary>Lengths that differ by less are equal, so that rounding does not choose between two rules.</summary>
    public static readonly Length SameLength = 1e-3.mm;

    public LinkSet? Links => Member.Section.Links;

    public Term Of<T>(T limit) where T : struct, IQuantity<T> => Sheet.Constant(limit);

    public Term Of<T>(string symbol, T value) where T : struct, IQuantity<T> => Sheet.Named(symbol, value);

    public void Cover(Length least)
    {
        if (Member.HasBarsOfNoSize)
        {
            Sheet.Warn("Some steel is given by its area alone, so the rules on bar sizes, gaps and cover do not judge it.");
        }

        if (Member.Arrangement.Bundles.MaxBy(each => Length.Max(each.Diameter, least) / each.Cover) is { } bar)
        {
            var cover = Of("c", Length.Max(bar.Cover, default));
            Sheet.Rule("η_cover", Max(Of("Ø", bar.Diameter), Of(least)) / cover, "the cover of the bars", "10.3.2");
        }
    }

    public void Gaps(bool isCastUpright)
    {
        Length Least(BarGap gap) => gap.Row switch
        {
            _ when isCastUpright => 50.mm,
            0 => 30.mm,
            1 or 2 => 25.mm,
            _ => 50.mm,
        };

        if (Member.Arrangement.Gaps.Count > 0)
        {
            var gap = Member.Arrangement.Gaps.MaxBy(each => Length.Max(each.Diameter, Least(each)) / each.Clear);
            var needed = Max(Of("Ø", gap.Diameter), Of(Least(gap)));
            Sheet.Rule("η_gap", needed / Of("s_clear", gap.Clear), "the clear gap between bars", "10.3.5");
        }

        if (Member.Arrangement.Bundles.Any(bundle => bundle.Count > 1))
        {
            Sheet.Warn("Some bars touch. Gaps and cover take each such group as one bar of its area; its size is not checked.");
        }
    }

    public void LinkSize(LinkSet links)
    {
        var least = Member.GreatestDiameter is { } thickest ? Max(Of(6.mm), Of("Ø_max", thickest) / 4) : Of(6.mm);
        Sheet.Rule("η_Øw", least / Of("Ø_w", links.Layout.Size.Diameter), "the least size of link", "10.3.12");
    }

    public void LinksInShear(ShearCheck shear, LinkSet links)
    {
        foreach (var web in shear.WebsThatNeedLinks)
        {
            var greatest = Min(0.5 * Of("h_0", web.Depth), Of(300.mm));
            Sheet.Rule(
                "η_sw", Of("s_w", links.Layout.Spacing) / greatest, "the spacing of links that the shear needs", "10.3.13");
        }
    }

    /// <summary>The spacing of links at compressed bars, whose ratio on their face is given.</summary>
    public Term LinksAtCompression(LinkSet links, Length thinnest, double faceRatio) => Of("s_w", links.Layout.Spacing)
        / (faceRatio > 0.015 ? Min(10 * Of("Ø", thinnest), Of(300.mm)) : Min(15 * Of("Ø", thinnest), Of(500.mm)));
}
