namespace RcPlatform;

/// <summary>Finds the faces on which a section cracks, and the one whose cracks are widest.</summary>
public static class StretchedFaces
{
    /// <summary>The cosine from which a face looks so nearly across a skew axis that it is judged beside the corner.</summary>
    private const double NearlySquare = 0.85;

    /// <summary>Unit vectors whose product is above this point the same way, to a thousandth of a radian.</summary>
    private const double Parallel = 1 - 5e-7;

    /// <summary>
    /// A rectangle this many times as long as it is thick, with this many bars on each long face, is a slab or wall.
    /// </summary>
    private const double StripLength = 2.5, StripBars = 4;

    /// <summary>
    /// The stretched faces of a cracked state: every face of a tie, and in bending the side across the neutral axis. There are
    /// none if the cracks stop short of the bars.
    /// </summary>
    /// <exception cref="NotCoveredException">A stretched face has no bars to limit its cracks.</exception>
    public static IReadOnlyList<StretchedFace> Of(SectionState cracked)
    {
        var outline = ConcreteOutline.Of(Require.NotNull(cracked).Section);
        var field = FieldOf(cracked, outline);
        if (field.Range(outline).Greatest <= 0)
        {
            return [];
        }

        if (field.StretchesAllOf(outline))
        {
            return outline.IsRound ? Round(cracked, field) : OfTie(cracked, field, outline);
        }

        var normals = outline.IsRound ? [] : OuterFaces(outline).Select(face => face.Normal).ToArray();
        var outwards = normals.FirstOrDefault(normal => normal.Dot(field.Outwards) >= Parallel, field.Outwards);
        var across = new FlatFace(cracked, field, outwards);
        if (!across.HasBarsWithin(StretchedFace.DeepestBars))
        {
            bool stopsShort =
                cracked.Section.Bars.Any(bar => across.DepthOf(bar) <= across.Height.Millimetres / 2 + StretchedFace.Level);
            return stopsShort ? [] : throw NoBars(across);
        }

        var beside = normals.Where(normal => normal.Dot(outwards) is >= NearlySquare and < Parallel)
            .Select(normal => new FlatFace(cracked, field, normal)).Where(face => face.HasBarsWithin(StretchedFace.DeepestBars));
        return outline.IsRound ? Round(cracked, field) : [across, .. beside];
    }

    /// <summary>
    /// The face with the greatest measure, such as its crack width. The sheet gets a note of the others, and no working.
    /// </summary>
    /// <param name="faces">The faces; at least one.</param>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="measure">Works a face on the sheet that it is given.</param>
    public static StretchedFace Worst(
        this IReadOnlyList<StretchedFace> faces, Calculation sheet, Func<Calculation, StretchedFace, Term> measure)
    {
        if (faces is [var only])
        {
            return only;
        }

        var measured = faces.Select(face => (Face: face, measure(Calculation.Unrecorded(), face).Value)).ToArray();
        var worst = measured.Where(each => !each.Face.IsCut).MaxBy(each => each.Value);
        if (sheet.IsRecording)
        {
            var shares = measured.Select(each => $"{each.Face.Name} {Notation.Number(each.Value / worst.Value, 2)}");
            sheet.Note(
                $"Each stretched face was worked. Beside the {worst.Face.Name}, which decides: {string.Join(", ", shares)}.");
        }

        if (measured.Any(each => each.Value > worst.Value * (1 + 1e-6)))
        {
            sheet.Warn(
                "The section is taken as a strip of a slab or wall, so its two ends are not judged. If they are real faces, "
                + "their cracks are wider: give them bars of their own.");
        }

        return worst.Face;
    }

    /// <summary>
    /// The stress that <see cref="ICrackWidth.CrackWidth"/> takes: the tension in the most stretched ordinary bar or, with none,
    /// a tendon's gain over its prestress. It is zero if no bar is stretched.
    /// </summary>
    public static Stress BarTension(this SectionState cracked) =>
        cracked.Bars.Where(bar => StretchedFace.StretchOf(bar) > 0)
            .MaxBy(bar => (bar.Bar.InitialStrain >= 0, StretchedFace.StretchOf(bar))) is { } most
            ? StretchedFace.TensionOf(most)
            : default;

    /// <summary>
    /// Bars in one line do not fix the strain across that line, and the least moment would swing it until an edge closes.
    /// Such a tie cracks right through, so it keeps the strains that it had before.
    /// </summary>
    private static StretchField FieldOf(SectionState cracked, ConcreteOutline outline)
    {
        if (cracked.Forces.N < default(Force) && AreInLine(cracked.Section.BarArray))
        {
            var before = StretchField.Of(cracked.Section.Elastic(cracked: false).Solve(cracked.Forces));
            if (before.StretchesAllOf(outline))
            {
                return before;
            }
        }

        return StretchField.Of(cracked);
    }

    private static bool AreInLine(Bar[] bars)
    {
        Vertex[] offsets = [.. bars.Select(bar => bar.Centre - bars[0].Centre)];
        var along = offsets.DefaultIfEmpty().MaxBy(offset => offset.Length);
        return offsets.All(offset => Math.Abs(along.Cross(offset)) <= StretchedFace.Level * along.Length);
    }

    private static StretchedFace[] Round(SectionState cracked, StretchField field) =>
        new RoundFace(cracked, field) is var face && face.Stretched.Length > 0 ? [face] : throw NoBars(face);

    private static StretchedFace[] OfTie(SectionState cracked, StretchField field, ConcreteOutline outline)
    {
        FlatFace[] outer = [.. OuterFaces(outline).Select(face => new FlatFace(cracked, field, face.Normal))];
        if (outer.FirstOrDefault(face => !face.HasBarsWithin(StretchedFace.DeepestBars)) is { } bare)
        {
            throw NoBars(bare);
        }

        if (outline.Points.Length == 4)
        {
            MarkCuts(outer);
        }

        // The underside of a flange with bars at its top only is that top face's concrete.
        var recessed = outline.Faces.Where(face => !IsOuter(face, outline))
            .Select(face => new FlatFace(cracked, field, face.Normal, face)).Where(face => face.HasBarsWithin(0.5));
        return [.. outer, .. recessed];
    }

    /// <summary>The ends of a strip hold nothing but the last bars of its long faces.</summary>
    private static void MarkCuts(FlatFace[] faces)
    {
        static int OuterBars(FlatFace face) => face.OuterLayer(face.Stretched).Length;

        var thickness = faces.Min(face => face.Height);
        var isEnd = faces.ToLookup(face => face.Height.Millimetres + StretchedFace.Level >= StripLength * thickness.Millimetres);
        foreach (var end in isEnd[true])
        {
            end.IsCut = OuterBars(end) <= 2 && isEnd[false].All(face => OuterBars(face) >= StripBars);
        }
    }

    private static IEnumerable<ConcreteOutline.Edge> OuterFaces(ConcreteOutline outline) =>
        outline.Faces.Where(face => IsOuter(face, outline));

    private static bool IsOuter(ConcreteOutline.Edge face, ConcreteOutline outline) =>
        face.Normal.Dot(face.From) >= outline.Reach(face.Normal) - StretchedFace.Level;

    private static NotCoveredException NoBars(StretchedFace face) =>
        new($"The section cracks on its {face.Name}, and has no bars in tension there to limit the width.");
}
