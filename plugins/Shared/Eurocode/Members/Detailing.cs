using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// The detailing rules that beams, slabs, columns and walls share. Each ratio is what is needed over what is there.
/// </summary>
internal readonly record struct Detailing(Calculation Sheet, MemberCode Code, MemberGeometry Member, IDetailingLimits Limits)
{
    /// <summary>Whether the links are a column's, which its own clause arranges across the section.</summary>
    public bool IsColumn { get; init; }

    public MemberClauses Clauses => Code.Clauses;

    public LinkSet? Links => Member.Section.Links;

    public Term Of<T>(T limit) where T : struct, IQuantity<T> => Sheet.Constant(limit);

    public Term Of<T>(string symbol, T value) where T : struct, IQuantity<T> => Sheet.Named(symbol, value);

    public void Gaps(int mostInBundle)
    {
        if (Member.HasBarsOfNoSize)
        {
            Sheet.Warn("Some steel is given by its area alone, so the rules on bar sizes and gaps do not judge it.");
        }

        var arrangement = Member.Arrangement;
        var least = Length.Max(Limits.AggregateSize + 5.mm, 20.mm);
        if (arrangement.Gaps.Count > 0)
        {
            var gap = arrangement.Gaps.MaxBy(each => Length.Max(each.Diameter, least) / each.Clear);
            var needed = Max(Of("Ø", gap.Diameter), Of("d_g", Limits.AggregateSize) + Of(5.mm), Of(20.mm));
            Sheet.Rule("η_gap", needed / Of("s_clear", gap.Clear), "the clear gap between bars", Clauses.Gaps);
        }

        if (arrangement.Bundles.Count < Member.Section.Bars.Count && arrangement.Bundles.Any(bundle => bundle.Count > 1))
        {
            var thickest = Of("Ø_n", arrangement.Bundles.Where(bundle => bundle.Count > 1).Max(bundle => bundle.Diameter));
            var count = Sheet.Fraction(arrangement.Bundles.Max(bundle => bundle.Count), mostInBundle);
            Sheet.Rule("η_n", Max(count, thickest / Of(55.mm)), "the number and size of bars in a bundle", Clauses.Bundles);
        }
    }

    /// <summary>The spacing along the member of links that carry shear.</summary>
    public void ShearLinkSpacing(Web web, LinkSet links)
    {
        var greatest = Limits.MaxLinkSpacingRatio * Of("d", web.Depth);
        greatest = web.LegInclination < 90.deg ? greatest * (1 + 1 / Tan(Of("α", web.LegInclination))) : greatest;
        Sheet.Rule("η_s", Of("s", links.Layout.Spacing) / greatest, "the spacing of the links, against d", Clauses.BeamLinks);
    }

    /// <summary>All the rules for links that carry shear, or that a beam has in any case.</summary>
    public void ShearLinks(Web web, LinkSet links, bool isSlab)
    {
        var fck = Of("f_ck", Code.WeakestConcrete(Member.Section, Sheet).Fck).In(Unit.MPa);
        var fyk = Of("f_ywk", ((IReinforcement)links.Material).Fyk).In(Unit.MPa);
        var needed = Sheet.Let("ρ_w,min", Limits.MinLinkFactor * Sqrt(fck) / fyk, Unit.Percent, "least links", Clauses.BeamLinks);
        var ratio = web.Legs * Of("A_sw,1", links.Layout.Size.Area) / (Of("s", links.Layout.Spacing) * Of("b_w", web.Width));
        ratio = web.LegInclination < 90.deg ? ratio / Sin(Of("α", web.LegInclination)) : ratio;
        ratio = Sheet.Let("ρ_w", ratio, Unit.Percent, "ratio of the links", Clauses.BeamLinks);
        Sheet.Rule("η_ρw", needed / ratio, "the least area of links", Clauses.BeamLinks);
        ShearLinkSpacing(web, links);
        if (web.LegSpacing != default)
        {
            LegSpacing(web, isSlab);
        }

        if (isSlab)
        {
            Sheet.Rule("η_h", Of(200.mm) / Of("h", web.Height), "the depth of a slab with links", Clauses.Slabs);
        }
    }

    /// <summary>The rules for links that carry torsion.</summary>
    /// <returns>Whether they are met.</returns>
    public bool TorsionLinks(Web web, LinkSet links)
    {
        var greatest = Min(Of("u", Member.Wall.Perimeter) / 8, 0.75 * Of("d", web.Depth), Of("b_min", Member.LeastSide));
        bool isClose = Sheet.Rule(
            "η_s,T", Of("s", links.Layout.Spacing) / greatest, "the spacing of links under torsion", Clauses.TorsionDetailing);
        if (Member.Arrangement.GreatestSpacing > 350.mm)
        {
            Sheet.Warn($"Under torsion, bars should stand at most {350.mm} apart round the link. Add side bars.");
        }

        return CornerBars(Clauses.TorsionDetailing) && isClose;
    }

    public bool CornerBars(string clause)
    {
        var (corners, empty) = (Member.Arrangement.LinkCorners, Member.Arrangement.EmptyCorners);
        return corners == 0 || Sheet.Rule(
            "η_corner", Sheet.Fraction(corners, corners - empty), "a bar in each corner of the link", clause);
    }

    /// <summary>
    /// The rules for whatever links the shear check has counted on, and for those of a web that always needs them.
    /// </summary>
    public void LinksCountedOn(ShearCheck shear, Forces forces, bool isSlab, Web? always = null)
    {
        if (Links is not { } links)
        {
            return;
        }

        if (always is not null)
        {
            ShearLinks(always, links, isSlab);
        }

        var judged = always;
        foreach (var web in shear.WebsThatNeedLinks)
        {
            if (judged is null || !IsAtLeastAsStrict(judged, web))
            {
                ShearLinks(web, links, isSlab);
                judged ??= web;
            }
        }

        if (shear.TorsionNeedsLinks)
        {
            TorsionLinks(Member.MainWeb(forces), links);
        }
    }

    private void LegSpacing(Web web, bool isSlab)
    {
        var greatest = isSlab ? 1.5 * Of("d", web.Depth) : Min(0.75 * Of("d", web.Depth), Of(Limits.MaxLegSpacing));
        var ratio = Of("s_t", web.LegSpacing) / greatest;
        if (!IsColumn)
        {
            Sheet.Rule("η_st", ratio, "the distance between legs", isSlab ? Clauses.Slabs : Clauses.BeamLinks);
        }
        else if (ratio > 1)
        {
            Sheet.Warn("The shear needs the links, and their legs stand further apart than a beam's may. Consider cross-ties.");
        }
    }

    // With no moment either side of a web may be the stretched one. The rules need not be worked again for the deeper side.
    private static bool IsAtLeastAsStrict(Web judged, Web other) =>
        judged.Axis == other.Axis && judged.Depth <= other.Depth && judged.Width >= other.Width && judged.Legs <= other.Legs;
}
