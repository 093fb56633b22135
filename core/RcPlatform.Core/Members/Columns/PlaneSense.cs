namespace RcPlatform;

/// <summary>The design moments of one plane in one sense.</summary>
/// <param name="Plane">The plane.</param>
/// <param name="Sign">1 or −1: what makes the moments those about the plane's axis.</param>
/// <param name="Moments">The moments.</param>
internal readonly record struct PlaneSense(BucklingPlane Plane, int Sign, PlaneMoments Moments)
{
    /// <summary>In the sense of the larger end moment; null if the plane buckles. With no compression nothing is added.</summary>
    public static PlaneSense? Of(Calculation sheet, BucklingPlane plane, int sign, ISecondOrderMethod method)
    {
        if (plane.N > default(Force))
        {
            return method.Moments(sheet, plane) is { } moments ? new(plane, sign, moments) : null;
        }

        var given = sheet.Given(plane.Symbol("M_02"), plane.Moment, "larger end moment");
        return new(plane, sign, new PlaneMoments(given, given));
    }

    /// <summary>How far the moments reach the other way, which may be the worse one for an unsymmetric section.</summary>
    public PlaneSense? Opposite(ISecondOrderMethod method)
    {
        var (sheet, plane) = (Calculation.Unrecorded(), Plane with { IsRecorded = false });
        var otherEnd = plane.EndMomentRatio * plane.Moment;
        if (plane.Moment < Moments.Imperfection)
        {
            // The imperfection outweighs the moments, and the other end's opposes it least.
            return Of(sheet, plane with { Moment = -otherEnd, EndMomentRatio = 1 }, -Sign, method);
        }

        // Where the least moment stands in for the imperfection, it is magnified too.
        bool mayBowBack = plane.EndMomentRatio == 1 || Moments.Imperfection == default;
        if (plane.Moment < Moments.Least && mayBowBack)
        {
            return Of(sheet, plane with { Moment = default, EndMomentRatio = 1 }, -Sign, method);
        }

        if (otherEnd < -Moments.Imperfection)
        {
            return Of(sheet, plane with { Moment = -otherEnd, EndMomentRatio = -1 }, -Sign, method);
        }

        var imperfect = otherEnd < Moments.Least ? Moments.Least : -otherEnd;
        imperfect = Moment.Max(imperfect, Moments.Imperfection - otherEnd);
        return new(plane, -Sign, new PlaneMoments(sheet.Constant(imperfect), sheet.Constant(-otherEnd)));
    }

    public Term AtEnd(bool isImperfect) => isImperfect ? Moments.Imperfect : Moments.Perfect;

    /// <summary>The uniform first-order moment along the column.</summary>
    public Term Uniform(bool isImperfect)
    {
        if (Moments.Bow is not { } bow)
        {
            return AtEnd(isImperfect);
        }

        return isImperfect ? bow.Imperfect : bow.Perfect;
    }

    public Term Signed(Term moment) => Sign < 0 ? -moment : moment;
}
