using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>25.2: the clear gap between bars.</summary>
internal static class BarGaps
{
    public static void Judge(Calculation sheet, MemberBasis basis, Length? aggregateSize, bool isColumn)
    {
        var (arrangement, edition) = (basis.Member.Arrangement, basis.Edition);
        if (basis.Member.HasBarsOfNoSize)
        {
            sheet.Warn("Some steel is given by its area alone, so the rules on sizes, gaps and spacing do not judge it.");
        }

        if (arrangement.Bundles.Any(bundle => bundle.Count > 1))
        {
            sheet.Warn("Some bars touch. Gaps take each bundle as one bar of its area; the other rules of 25.6 are not checked.");
        }

        var aggregate = aggregateSize ?? edition.Either(0.75.inch, 19.mm);
        var least = isColumn ? edition.Either(1.5.inch, 40.mm) : edition.Either(1.inch, 25.mm);
        Term Ratio(Calculation on, BarGap gap)
        {
            var (db, dagg) = (on.Named("d_b", gap.Diameter), on.Named("d_agg", aggregate));
            return Max(on.Constant(least), isColumn ? 1.5 * db : db, on.Fraction(4, 3) * dagg) / on.Named("a", gap.Clear);
        }

        if (arrangement.Gaps.Count > 0)
        {
            var trial = Calculation.Unrecorded();
            var tightest = arrangement.Gaps.MaxBy(gap => Ratio(trial, gap).Value);
            sheet.Rule("η_gap", Ratio(sheet, tightest), "the clear gap between bars", isColumn ? "25.2.3" : "25.2.1");
        }
    }
}
