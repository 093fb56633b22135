namespace RcPlatform;

/// <summary>One search for bars: for a member, or for all members of a group with one layout.</summary>
internal sealed class SizingJob(Brief.Entry entry, BarSizing rules)
{
    private readonly List<Forces>[] _loads = [.. entry.Checks.Checks.Select(_ => new List<Forces>())];

    public void Add(LoadRow row)
    {
        foreach (int check in entry.Checks.For(row.Case))
        {
            _loads[check].Add(row.Forces);
        }
    }

    /// <summary>Runs the search, on any thread. A check or a section that it cannot work with stops this job alone.</summary>
    public Sized Run(CancellationToken cancellation)
    {
        var checks = entry.Checks;
        if (Array.FindIndex(_loads, loads => loads.Count == 0) is >= 0 and var idle)
        {
            return new Sized(null, WhyNone: checks.WhyNoRows(idle));
        }

        try
        {
            var requirements = checks.Checks.Select((check, i) => new Requirement(check, _loads[i].Distinct()));
            var result = rules.Simplest(entry.Group.Section.WithoutReinforcement(), requirements, cancellation);
            return result.Found
                ? new Sized(result.Section, result.Choice.BarsInWords, result.Choice.LinksInWords)
                : new Sized(result.Governing?.Section, WhyNone: Whose + result);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            return new Sized(null, WhyNone: RowResult.WhyItThrew(error));
        }
    }

    private string Whose => entry.Group.OneLayout ? $"No one layout serves the group {entry.Group}. " : "";
}

/// <summary>The outcome of a search.</summary>
/// <param name="Section">The section with its bars; if none pass, with those that come nearest, if there are any.</param>
/// <param name="Bars">The bars in words.</param>
/// <param name="Links">The links in words.</param>
/// <param name="WhyNone">Why there is no answer; null if there is one.</param>
internal sealed record Sized(Section? Section, string Bars = "", string Links = "", string? WhyNone = null);
