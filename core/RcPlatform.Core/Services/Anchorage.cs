namespace RcPlatform;

/// <summary>The anchorage of a section's bars by any bond model, for any check to put on its sheet.</summary>
public static class Anchorage
{
    /// <summary>
    /// States the criterion <c>η</c>: the longest length <c>l_req</c> that any model needs for any bar, over the length
    /// provided. It records each model's working for its longest bar, and a table of all bars.
    /// </summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="section">The section beyond which the bars are anchored.</param>
    /// <param name="forces">The design forces, which give each bar its stress.</param>
    /// <param name="provided">The length beyond the section. If it is null, the case is not covered.</param>
    /// <param name="models">The bond models; at least one.</param>
    public static void CheckAnchorage(
        this Calculation sheet, Section section, Forces forces, Length? provided, params IBond[] models)
    {
        Require.Positive(models.Length, "the number of bond models");
        var state = section.For(Purpose.Ultimate).Solve(forces);
        var bars = AnchoredBar.AllIn(state);
        Length[] LengthsBy(IBond model) =>
            [.. bars.Select(bar => model.AnchorageLength(Calculation.Unrecorded(), bar).As<Length>())];
        Length[][] lengths = [.. models.Select(LengthsBy)];

        sheet.Note($"Each bar's stress is that of plane sections under {forces}. The tension that shear adds is not included.");
        var longest = new Term[models.Length];
        for (int i = 0; i < models.Length; i++)
        {
            int worst = Array.IndexOf(lengths[i], lengths[i].Max());
            sheet.Heading($"{models[i].Name}: the {section.Bars[worst]}");
            longest[i] = models[i].AnchorageLength(sheet, bars[worst]);
        }

        sheet.Show(() => new Table(
            "Anchorage length of each bar (mm)",
            ["Bar", "σ (MPa)", "Cover (mm)", .. models.Select(model => model.Name)],
            bars.Select(object?[] (bar, i) =>
                [section.Bars[i], bar.Stress / 1.MPa, bar.Cover / 1.mm, .. lengths.Select(byBar => byBar[i] / 1.mm)])));

        sheet.Heading("Length provided");
        var required = sheet.Let("l_req", longest is [var only] ? only : Term.Max(longest), Unit.mm, "length required");
        var decides = models[Array.FindIndex(longest, length => length >= required)];
        if (provided is { } given)
        {
            sheet.Criterion("η", required / sheet.Given("l_prov", given, "length provided"), $"anchorage to {decides.Name}");
        }
        else
        {
            sheet.NotCovered($"The bars need {required.As<Length>()}, but no length is given to compare it with. Set Provided.");
        }
    }
}
