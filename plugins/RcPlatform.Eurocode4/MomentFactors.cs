using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Second-order moments by the code's factors, 6.7.3.4(5): every peak is taken to lie in one section.</summary>
internal static class MomentFactors
{
    public static (DesignMoments BowAboutY, DesignMoments BowAboutZ) Find(Term N, ColumnAxis y, ColumnAxis z, Calculation sheet)
    {
        sheet.Heading("Second-order moments, with the bow in one plane at a time");
        var (straightY, bowedY) = Amplify(N, y, sheet);
        var (straightZ, bowedZ) = Amplify(N, z, sheet);
        return (new(bowedY, bowedY, straightZ), new(bowedZ, straightY, bowedZ));
    }

    private static (Term Straight, Term Bowed) Amplify(Term N, ColumnAxis about, Calculation sheet)
    {
        string Tag(string symbol) => about.Axis.Tag(sheet, symbol);
        var M1 = sheet.Given(Tag("M_1"), about.EndMoment.Abs(), "larger end moment");
        var r = sheet.Given(Tag("r"), about.Plane.EndMomentRatio, "ratio of the end moments");
        var beta = sheet.Let(Tag("β"), Max(0.66 + 0.44 * r, 0.44), Unit.None, "equivalent moment factor", "table 6.4");
        var reserve = 1 - N / about.Buckling.NcrII;
        var k1 = sheet.Let(Tag("k_1"), Max(beta / reserve, 1), Unit.None, "factor on the end moment", "6.7.3.4(5)");
        var k2 = sheet.Let(Tag("k_2"), 1 / reserve, Unit.None, "factor on the bow's moment", "6.7.3.4(5)");
        var straight = sheet.Let(Tag("M_Ed"), k1 * M1, Unit.kNm, "design moment without the bow");
        return (straight, sheet.Let(Tag("M_Ed,bow"), straight + k2 * N * about.Buckling.Bow, Unit.kNm, "and with it"));
    }
}
