using static RcPlatform.Term;

namespace RcPlatform;

/// <summary>Puts the moments of a column's two planes together, with the imperfection in one of them.</summary>
internal readonly record struct MomentPair(Forces Given, ISecondOrderMethod Method)
{
    /// <summary>The forces with this pair of moments, or null once the sheet has failed the column for buckling.</summary>
    public Forces? Work(Calculation sheet, PlaneSense first, PlaneSense second, bool firstIsImperfect)
    {
        if (sheet.IsRecording)
        {
            var (number, imperfect) = firstIsImperfect ? (1, first) : (2, second);
            sheet.Note($"Pair {number}: any imperfection acts about {imperfect.Plane.Axis}.");
        }

        var (inFirst, inSecond) = (first.AtEnd(firstIsImperfect), second.AtEnd(!firstIsImperfect));
        var direction = first.Plane.Section.Direction;
        if (Bows(first) || Bows(second))
        {
            var analysed = Method.Analysed ?? throw new InputException("A method that gives a Bow must give Analysed too.");
            var (firstLoad, secondLoad) = (Load(first, firstIsImperfect), Load(second, !firstIsImperfect));
            if (Bowing.Deflections(analysed, Given.N, direction, firstLoad, secondLoad) is not var (one, other))
            {
                sheet.Fail("buckling: the column has no stable equilibrium under these forces");
                return null;
            }

            inFirst = AtMidHeight(sheet, first, firstIsImperfect, one);
            inSecond = AtMidHeight(sheet, second, !firstIsImperfect, other);
        }

        var aboutFirst = Record(sheet, first, inFirst, firstIsImperfect);
        var aboutSecond = Record(sheet, second, inSecond, !firstIsImperfect);
        return Given with
        {
            Mx = aboutFirst * direction.Cos - aboutSecond * direction.Sin,
            My = aboutFirst * direction.Sin + aboutSecond * direction.Cos,
        };
    }

    public static Moment Record(Calculation sheet, PlaneSense sense, Term moment, bool isImperfect)
    {
        if (!sheet.IsRecording)
        {
            return sense.Signed(moment).As<Moment>();
        }

        string symbol = $"M_{sense.Plane.Axis},{(isImperfect ? "II" : "other")}";
        string description = isImperfect ? "design moment, with its imperfection" : "design moment, without imperfection";
        return sheet.Let(symbol, sense.Signed(moment), Unit.kNm, description).As<Moment>();
    }

    private static bool Bows(PlaneSense sense) => sense.Moments.Bow?.Length > default(Length);

    private static (Moment, Length) Load(PlaneSense sense, bool isImperfect) =>
        (sense.Signed(sense.Uniform(isImperfect)).As<Moment>(), sense.Moments.Bow?.Length ?? default);

    private Term AtMidHeight(Calculation sheet, PlaneSense sense, bool isImperfect, Length deflection)
    {
        if (!Bows(sense))
        {
            return sense.AtEnd(isImperfect);
        }

        string symbol = sense.Plane.Symbol(isImperfect ? "e_2" : "e_2,other");
        var e2 = sheet.Found(symbol, sense.Sign * deflection, "deflection at mid-height, by integrating curvature");
        return Max(sense.Uniform(isImperfect) + sheet.Named("N_Ed", Given.N) * e2, sense.AtEnd(isImperfect));
    }
}
