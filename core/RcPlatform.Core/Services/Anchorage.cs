namespace RcPlatform;

/// <summary>The anchorage and the laps of a section's bars by any bond model, for any check to put on its sheet.</summary>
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
        Rule[] rules = [.. models.Select(model => new Rule(model.Name, model.AnchorageLength))];
        Check(sheet, section, forces, provided, "Anchorage", rules);
    }

    /// <summary>The same for laps, by a code's rule for the lap length of one bar.</summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="section">The section at the lap, with one bar of each lapped pair.</param>
    /// <param name="forces">The design forces, which give each bar its stress.</param>
    /// <param name="provided">The length of the lap. If it is null, the case is not covered.</param>
    /// <param name="source">The rule's source, such as "EN 1992-1-1".</param>
    /// <param name="lapLength">The length that one bar needs, with its working.</param>
    /// <returns>The bars as the rule saw them.</returns>
    public static IReadOnlyList<AnchoredBar> CheckLap(
        this Calculation sheet, Section section, Forces forces, Length? provided, string source,
        Func<Calculation, AnchoredBar, Term> lapLength) =>
        Check(sheet, section, forces, provided, "Lap", [new Rule(source, lapLength)]);

    private static IReadOnlyList<AnchoredBar> Check(
        Calculation sheet, Section section, Forces forces, Length? provided, string subject, Rule[] rules)
    {
        sheet.AcceptGivenLaws(section);
        var bars = AnchoredBar.AllIn(section.ForStrength().Solve(forces));
        Length[][] lengths = [.. rules.Select(rule => LengthsBy(rule, bars, sheet))];

        sheet.Note($"Each bar's stress is that of plane sections under {forces.Normal}. What shear adds is left out.");
        var longest = new Term[rules.Length];
        for (int i = 0; i < rules.Length; i++)
        {
            int worst = Array.IndexOf(lengths[i], lengths[i].Max());
            sheet.Heading($"{rules[i].Source}: the {section.Bars[worst]}");
            longest[i] = rules[i].Length(sheet, bars[worst]);
        }

        sheet.Show(() => new Table(
            $"{subject} length of each bar",
            ["Bar", "σ (MPa)", "Cover (mm)", .. rules.Select(rule => $"{rule.Source} (mm)")],
            bars.Select(object?[] (bar, i) =>
                [section.Bars[i], bar.Stress / 1.MPa, bar.Cover / 1.mm, .. lengths.Select(byBar => byBar[i] / 1.mm)])));

        sheet.Heading("Length provided");
        var required = sheet.Let("l_req", longest is [var only] ? only : Term.Max(longest), Unit.mm, "length required");
        var decides = rules[Array.FindIndex(longest, length => length >= required)];
        if (provided is { } given)
        {
            var length = sheet.Given("l_prov", Require.Positive(given, nameof(provided)), "length provided");
            sheet.Criterion("η", required / length, $"{subject.ToLowerInvariant()} to {decides.Source}");
        }
        else
        {
            sheet.NotCovered($"The bars need {required.As<Length>()}, but no length is given to compare it with. Set Provided.");
        }

        return bars;
    }

    /// <summary>Every bar's length. The working is dropped, but what the rule says of any bar reaches the sheet.</summary>
    private static Length[] LengthsBy(Rule rule, IReadOnlyList<AnchoredBar> bars, Calculation sheet)
    {
        var scratch = Calculation.Unrecorded();
        Length[] lengths = [.. bars.Select(bar => Sensible(rule, bar, rule.Length(scratch, bar).As<Length>()))];
        foreach (string warning in scratch.Warnings.Order(StringComparer.Ordinal))
        {
            sheet.Warn(warning);
        }

        return scratch.NotCoveredBecause is { } reason ? throw new NotCoveredException(reason) : lengths;
    }

    private static Length Sensible(Rule rule, AnchoredBar bar, Length length)
    {
        bool holdsTheStress = length > default(Length) || (length == default && bar.Stress == default);
        return holdsTheStress && double.IsFinite(length.Millimetres) ? length : throw new NotCoveredException(
            $"{rule.Source} gives a length of {length} for a bar of {bar.Diameter} at {bar.Stress}, which cannot be right. "
            + "A bond model must take the stress without its sign: tension is negative.");
    }

    private sealed record Rule(string Source, Func<Calculation, AnchoredBar, Term> Length);
}
