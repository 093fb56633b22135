namespace RcPlatform.Methods;

/// <summary>The width of cracks under service forces against a limit, to 7.3 of EN 1992-1-1.</summary>
public sealed record Ec2CrackWidth : IDesignCheck
{
    private readonly ICrackWidth _model;
    private readonly Length? _limit;

    /// <summary>The check with the recommended values of 7.3.4.</summary>
    public Ec2CrackWidth() : this(new Ec2CrackModel())
    {
    }

    /// <summary>The check with another model, such as an <see cref="Ec2CrackModel"/> with national factors.</summary>
    public Ec2CrackWidth(ICrackWidth model) => _model = Require.NotNull(model);

    /// <inheritdoc/>
    public string Name => $"Crack width to {_model.Name}";

    /// <summary>The width allowed; unless it is given, 0.3 mm, and 0.2 mm for a section with tendons (table 7.1N).</summary>
    public Length Limit { get => _limit ?? CrackLimit.Reinforced; init => _limit = Require.Positive(value, nameof(Limit)); }

    /// <summary>How long the forces act; long-term by default.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <summary>Whether a greater load or restraint has cracked the section, even if these forces would not.</summary>
    public bool AlreadyCracked { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet) => CrackLimit.Judge(
        sheet, _model.CrackWidthUnder(sheet, section, forces, Duration, AlreadyCracked), _limit, section, Ec2Service.Clauses);
}
