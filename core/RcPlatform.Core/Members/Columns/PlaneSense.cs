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
        if (plane.Moment < Moment.Max(Moments.Imperfection, Moments.Least))
        {
            // So small a moment does not settle which way the column bows.
            return Of(sheet, plane with { Moment = default, EndMomentRatio = 1 }, -Sign, method);
        }

        var otherEnd = plane.EndMomentRatio * plane.Moment;
        if (otherEnd < default(Moment))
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
