namespace RcPlatform.Methods;

/// <summary>25.7.2.3: which bars the corners of the ties must hold.</summary>
internal static class HeldBars
{
    private const string Clause = "25.7.2.3";

    public static void Judge(Calculation sheet, MemberBasis basis, LinkSet links)
    {
        var arrangement = basis.Member.Arrangement;
        JudgeCorners(sheet, arrangement, Clause);
        int loose = arrangement.Faces.Select(face => face.MostLooseInARow).DefaultIfEmpty().Max();
        sheet.Rule("η_alt", sheet.Fraction(loose, 1), "every other bar held by a tie", Clause);

        // A bar behind the outer rows is in no face, and counts from the nearest held one.
        var inside = arrangement.FarthestFromHeld - (basis.Member.LeastDiameter ?? default);
        var alongFaces = arrangement.Faces.SelectMany(face => GapsBesideLooseBars(face.Row.Bars, links));
        var clear = alongFaces.Append(inside).Append(default).Max();
        var greatest = sheet.Constant(basis.Edition.Either(6.inch, 150.mm));
        sheet.Rule("η_held", sheet.Named("a", clear) / greatest, "the clear distance from a held bar", Clause);
    }

    /// <returns>Whether each corner of the closed link has a bar.</returns>
    public static bool JudgeCorners(Calculation sheet, BarArrangement arrangement, string clause)
    {
        var (corners, filled) = (arrangement.LinkCorners, arrangement.LinkCorners - arrangement.EmptyCorners);
        return corners == 0 || sheet.Rule("η_corner", sheet.Fraction(corners, filled), "a bar in each link corner", clause);
    }

    private static IEnumerable<Length> GapsBesideLooseBars(IReadOnlyList<Bar> row, LinkSet links) => row.Zip(row.Skip(1))
        .Where(pair => links.HeldBars.Contains(pair.First) != links.HeldBars.Contains(pair.Second))
        .Select(pair => Clear(pair.First, pair.Second));

    private static Length Clear(Bar a, Bar b) =>
        double.Hypot((a.X - b.X) / 1.mm, (a.Y - b.Y) / 1.mm).mm - ((a.Diameter ?? default) + (b.Diameter ?? default)) / 2;
}
