namespace RcPlatform.Methods;

/// <summary>
/// First estimates of the area of one tension layer in a rectangular beam. They are close only near the balanced state, so
/// each comes with the resistance that it really gives. A negative moment puts the layer at the top.
/// </summary>
/// <param name="steel">The layer's material.</param>
/// <param name="axisDistance">From the stretched face to the layer.</param>
public sealed class DbnEstimator(IReinforcement steel, Length axisDistance)
{
    /// <summary>The diameter that you expect, where the strength depends on it. By default none is assumed.</summary>
    public Length? Diameter { get; init => field = value is { } given ? Require.Positive(given, nameof(Diameter)) : null; }

    /// <summary>For tendons: their stress after losses, as in <see cref="Section.WithTendons"/>.</summary>
    public Stress Prestress { get; init => field = Require.NotNegative(value, nameof(Prestress)); }

    /// <summary>
    /// Whether the section's own bars enter the formulas as compression bars, as they do by default. The paper leaves
    /// nominal top bars out. The real resistance counts them either way.
    /// </summary>
    public bool CountsCompressionBars { get; init; } = true;

    internal IReinforcement Steel
    {
        get => Diameter is { } diameter && field.ForDiameter(diameter) is IReinforcement sized ? sized : field;
    } = Require.NotNull(steel);

    internal Length AxisDistance { get; } = Require.Positive(axisDistance);

    /// <summary>Estimate 1: moments about the balanced neutral axis, with the polynomial curve. Equations (5) and (6).</summary>
    public DbnEstimate CurvedDiagram(Section beam, Moment moment) =>
        Estimate("curved diagram", Equations.CurvedDiagram, beam, moment);

    /// <summary>Estimate 2: a rectangular stress block. Equations (7) to (11).</summary>
    public DbnEstimate RectangularBlock(Section beam, Moment moment) =>
        Estimate("rectangular block", Equations.RectangularBlock, beam, moment);

    /// <summary>Estimate 3: the bars take half the moment about the balanced neutral axis. Equations (12) to (15).</summary>
    public DbnEstimate AnyDiagram(Section beam, Moment moment) => Estimate("any diagram", Equations.AnyDiagram, beam, moment);

    /// <summary>
    /// The area whose resistance by the deformation method is exactly the moment, to compare the estimates with.
    /// </summary>
    public DbnEstimate Exact(Section beam, Moment moment) => Estimate("deformation method", Equations.Exact, beam, moment);

    /// <summary>The paper's table 4: the three estimates beside the exact area, with what each really resists.</summary>
    public Table Compare(Section beam, Moment moment)
    {
        var exact = Exact(beam, moment);
        DbnEstimate[] all = [exact, CurvedDiagram(beam, moment), RectangularBlock(beam, moment), AnyDiagram(beam, moment)];
        object?[] Row(DbnEstimate each) => each.Found
            ? [each.Method, each.Area, exact.Found ? Math.Round(100 * (each.Area / exact.Area - 1), 1) : null, each.Resistance]
            : [each.Method, "none", null, null];
        return new Table($"Tension bars for {moment}", ["Method", "Area", "Deviation (%)", "Resistance"], all.Select(Row));
    }

    private DbnEstimate Estimate(string method, Func<EstimatedBeam, Term> area, Section beam, Moment moment) =>
        new(method, new EstimateCheck(this, method, area), Require.NotNull(beam), new Forces(Mx: Require.Finite(moment)));
}
