namespace RcPlatform.Methods;

/// <summary>The width of cracks under service forces against a limit, to 7.3 of EN 1992-1-1.</summary>
public sealed record Ec2CrackWidth : IDesignCheck
{
    private readonly ICrackWidth _model;

    /// <summary>The check with the recommended values of 7.3.4.</summary>
    public Ec2CrackWidth() : this(new Ec2CrackModel())
    {
    }

    /// <summary>The check with another model, such as an <see cref="Ec2CrackModel"/> with national factors.</summary>
    public Ec2CrackWidth(ICrackWidth model) => _model = Require.NotNull(model);

    /// <inheritdoc/>
    public string Name => $"Crack width to {_model.Name}";

    /// <summary>The width allowed; 0.3 mm by default (table 7.1N).</summary>
    public Length Limit { get; init => field = Require.Positive(value, nameof(Limit)); } = 0.3.mm;

    /// <summary>How long the forces act; long-term by default.</summary>
    public LoadDuration Duration { get; init => field = Require.Defined(value, nameof(Duration)); } = LoadDuration.LongTerm;

    /// <summary>Whether a greater load or restraint has cracked the section, even if these forces would not.</summary>
    public bool AlreadyCracked { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var wk = _model.CrackWidthUnder(sheet, section, forces, Duration, AlreadyCracked);
        var wmax = sheet.Given("w_max", Limit, "width allowed", "7.3.1(5)");
        sheet.Criterion("η", wk / wmax, "crack width", "7.3.1(5)");
    }
}
