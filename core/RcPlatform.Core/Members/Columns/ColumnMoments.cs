namespace RcPlatform;

/// <summary>A column's design moments in its two planes, by any code's method.</summary>
public static class ColumnMoments
{
    /// <summary>
    /// The forces with the worst pair of design moments, or null once the sheet has failed the column for buckling. The
    /// imperfection acts in one plane at a time, and in the worse sense. It records <c>M_x,II</c> and <c>M_y,II</c>.
    /// </summary>
    public static Forces? DesignForces(
        this Calculation sheet, MemberGeometry member, Forces forces, IColumn column, ISecondOrderMethod method)
    {
        var real = forces.WithoutNoise(Require.NotNull(member).Section);
        var (x, y) = ColumnAxes.Of(member, real, Require.NotNull(column), sheet);
        if (real.N <= default(Force))
        {
            sheet.Note("With no compression, nothing is added to the moments.");
        }

        var (first, second) = (PlaneSense.Of(sheet, x.Plane, x.Sense, method), PlaneSense.Of(sheet, y.Plane, y.Sense, method));
        sheet.Heading("Design moments");
        if (first is not { } aboutX || second is not { } aboutY)
        {
            // The plane that stands still has its design moment.
            if ((first ?? second) is { Moments.Bow: null } stands)
            {
                MomentPair.Record(sheet, stands, stands.Moments.Imperfect, isImperfect: true);
            }

            return null;
        }

        var pairs = new MomentPair(forces, method);
        var one = pairs.Work(sheet, aboutX, aboutY, firstIsImperfect: true);
        var other = pairs.Work(sheet, aboutX, aboutY, firstIsImperfect: false);
        if (one is not { } imperfectAboutX || other is not { } imperfectAboutY)
        {
            return null;
        }

        List<Forces> candidates = [imperfectAboutX, imperfectAboutY];
        bool standsEveryWay = AddOtherSenses(candidates, pairs, aboutX, aboutY, sheet);
        if (sheet.IsRecording && x.Plane.Section.Direction != default)
        {
            RecordAboutXAndY(sheet, real, candidates);
        }

        return standsEveryWay ? Worst(candidates, method, sheet) : null;
    }

    private static bool AddOtherSenses(List<Forces> candidates, MomentPair pairs, PlaneSense x, PlaneSense y, Calculation sheet)
    {
        if (x.Plane.Section.IsMirrored && y.Plane.Section.IsMirrored)
        {
            return true;
        }

        PlaneSense?[] Senses(PlaneSense main) => main.Plane.Section.IsMirrored ? [main] : [main, main.Opposite(pairs.Method)];
        var others = Senses(x).SelectMany(_ => Senses(y), (first, second) => (first, second)).Skip(1);
        foreach (var (first, second) in others)
        {
            foreach (bool firstIsImperfect in (ReadOnlySpan<bool>)[true, false])
            {
                if (first is not { } one || second is not { } other
                    || pairs.Work(Calculation.Unrecorded(), one, other, firstIsImperfect) is not { } pair)
                {
                    sheet.Fail("buckling: the column has no stable equilibrium when it bows against its larger end moment");
                    return false;
                }

                candidates.Add(pair);
            }
        }

        return true;
    }

    private static Forces Worst(List<Forces> candidates, ISecondOrderMethod method, Calculation sheet)
    {
        var (worst, greatest) = (0, double.NegativeInfinity);
        for (int i = 0; i < candidates.Count; i++)
        {
            double utilisation = method.Utilisation(candidates[i]);
            if (sheet.IsRecording && i < 2 && double.IsFinite(utilisation))
            {
                sheet.Found($"η_pair,{i + 1}", utilisation, $"the section's utilisation under pair {i + 1}");
            }

            if (utilisation > greatest * Rounding.PassLimit)
            {
                (worst, greatest) = (i, utilisation);
            }
        }

        sheet.Note(worst switch
        {
            0 => "Pair 1 is the worse, and is checked below.",
            1 => "Pair 2 is the worse, and is checked below.",
            _ => "The section is unsymmetric about an axis of bending. "
                + "The other end, or the imperfection in the other sense, is worse and is checked below.",
        });
        return candidates[worst];
    }

    private static void RecordAboutXAndY(Calculation sheet, Forces given, List<Forces> pairs)
    {
        Moment Greatest(Func<Forces, Moment> part) =>
            (part(given) < default(Moment) ? -1 : 1) * pairs.Max(pair => part(pair).Abs());
        sheet.Found("M_x,II", Greatest(pair => pair.Mx), "greatest part of any pair about x");
        sheet.Found("M_y,II", Greatest(pair => pair.My), "and about y");
    }
}
