namespace RcPlatform;

/// <summary>
/// How a beam deflects. If a section cannot carry its forces there is no shape: every value then throws
/// <see cref="BeyondResistanceException"/>, so look at <see cref="Outcome"/> first.
/// </summary>
public sealed class DeflectedShape
{
    private readonly ElasticLine? _line;
    private readonly string _whyNone = "";
    private readonly Length _position;

    internal DeflectedShape(ElasticLine line) =>
        (_line, _position) = (line, Summit.Of(x => line.At(x).Magnitude, line.Beam.Stations));

    internal DeflectedShape(string whyNone) => _whyNone = whyNone;

    /// <summary>Whether every section carries its forces.</summary>
    public Outcome Outcome => _line is null ? Outcome.BeyondResistance : Outcome.Equilibrium;

    /// <summary>The greatest deflection in any direction; never negative.</summary>
    public Length Max => Line.At(_position).Magnitude.mm;

    /// <summary>Where the deflection is greatest.</summary>
    public Length PositionOfMax => _line is null ? throw NoShape() : _position;

    private ElasticLine Line => _line ?? throw NoShape();

    /// <summary>The deflection at a position. A camber is a negative <c>Down</c>.</summary>
    public (Length Down, Length Left) At(Length position)
    {
        var deflection = Line.At(Line.Beam.OnBeam(position, nameof(position)));
        return (deflection.Real.mm, deflection.Imaginary.mm);
    }

    /// <summary>The deflection along the beam, drawn downwards.</summary>
    public Chart ToChart(string title = "Deflection along the beam")
    {
        const int Samples = 60;
        var points = Enumerable.Range(0, Samples + 1).Select(i => Line.Beam.Span * ((double)i / Samples))
            .Select(x => (X: x / 1.m, Deflection: At(x))).ToArray();
        var chart = new Chart(title, "position (m)", "up or to the right (mm)")
            .WithLine("vertical", points.Select(point => (point.X, -point.Deflection.Down / 1.mm)));
        return points.Any(point => point.Deflection.Left.Abs() > 1e-6 * Max)
            ? chart.WithDashedLine("horizontal", points.Select(point => (point.X, -point.Deflection.Left / 1.mm)))
            : chart;
    }

    /// <inheritdoc/>
    public override string ToString() => _line is null ? _whyNone : $"{Max} at {Unit.m.Format(_position.Millimetres)}";

    private BeyondResistanceException NoShape() => new(_whyNone);
}
