namespace RcPlatform.Methods;

/// <summary>The width of cracks under service forces against a limit, to 5.3 of DSTU B V.2.6-156.</summary>
public sealed record DbnCrackWidth : IDesignCheck
{
    private static readonly DbnCrackModel Model = new();

    /// <inheritdoc/>
    public string Name => $"Crack width to {Model.Name}";

    /// <summary>The greatest width. Left out, it is 0.3 mm, and 0.2 mm where there are tendons.</summary>
    public Length? Limit { get; init => field = value is { } given ? Require.Positive(given, nameof(Limit)) : null; }

    /// <summary>How long the forces act. Long-term, the default, needs the concrete's creep coefficient.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <summary>Whether to give a width even under forces that would leave new concrete whole.</summary>
    public bool AlreadyCracked { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var width = Model.CrackWidthUnder(sheet, section, forces, Duration, AlreadyCracked);
        CrackLimit.Judge(sheet, width, Limit, section, DbnService.Clauses);
    }
}
