namespace RcPlatform;

/// <summary>
/// A simple span or a cantilever of one section, with its loads. Positions run from the left support or from the fixed
/// end. Immutable: adding a load gives a new beam.
/// </summary>
public sealed class Beam
{
    private const int Panels = 16;

    private readonly BeamLoad[] _loads;

    private Beam(Length span, bool isCantilever, BeamLoad[] loads)
    {
        (Span, IsCantilever, _loads) = (span, isCantilever, loads);
        var grid = Enumerable.Range(0, Panels + 1).Select(i => span * ((double)i / Panels));
        Length[] stations = [.. grid.Concat(loads.SelectMany(load => new[] { load.From, load.To })).Distinct().Order()];
        var peak = Summit.Of(x => ForcesAt(x).M.NewtonMillimetres, stations);
        (PeakPosition, PeakForces, Stations) = (peak, ForcesAt(peak), [.. stations.Append(peak).Distinct().Order()]);
    }

    /// <summary>The distance between the supports, or the cantilever's length.</summary>
    public Length Span { get; }

    /// <summary>Whether the beam is fixed at one end and free at the other.</summary>
    public bool IsCantilever { get; }

    /// <summary>The moments where their resultant is greatest. Downward loads give a cantilever a negative Mx.</summary>
    public Forces PeakForces { get; }

    /// <summary>Where the <see cref="PeakForces"/> act.</summary>
    public Length PeakPosition { get; }

    /// <summary>Positions between which the moment is smooth. The greatest moment is at one of them.</summary>
    internal Length[] Stations { get; }

    internal IReadOnlyList<BeamLoad> Loads => _loads;

    /// <summary>A beam on two supports, with no loads yet. Its own weight is not added.</summary>
    public static Beam SimplySupported(Length span) => new(Require.Positive(span), isCantilever: false, []);

    /// <summary>A cantilever, with no loads yet. Its own weight is not added.</summary>
    public static Beam Cantilever(Length length) => new(Require.Positive(length), isCantilever: true, []);

    /// <summary>Adds a uniform load, by default over the whole beam.</summary>
    /// <param name="load">The load per length.</param>
    /// <param name="from">Where it starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="direction">The side of the section on which it presses: 0° is the top and 90° the right.</param>
    public Beam WithLoad(LineLoad load, Length from = default, Length? to = null, Angle direction = default)
    {
        var (start, end) = (OnBeam(from, nameof(from)), OnBeam(to ?? Span, nameof(to)));
        return start < end
            ? With(new BeamLoad(Require.Finite(load) * (end - start), start, end, Require.Finite(direction)))
            : throw new InputException($"A distributed load must start before it ends, but it runs from {start} to {end}.");
    }

    /// <summary>Adds a point load.</summary>
    /// <param name="load">The load.</param>
    /// <param name="at">Where it acts.</param>
    /// <param name="direction">The side of the section on which it presses: 0° is the top and 90° the right.</param>
    public Beam WithPointLoad(Force load, Length at, Angle direction = default)
    {
        var position = OnBeam(at, nameof(at));
        return With(new BeamLoad(Require.Finite(load), position, position, Require.Finite(direction)));
    }

    /// <summary>
    /// The beam with its loads scaled and turned together, so that its <see cref="PeakForces"/> have these moments. A beam
    /// without loads gets a uniform one. Forces without a moment leave the beam as it is.
    /// </summary>
    public Beam LoadedTo(Forces forces)
    {
        if (forces.M == default)
        {
            return this;
        }

        var shape = PeakForces.M == default ? new Beam(Span, IsCantilever, []).WithLoad(1.kNperM) : this;
        double scale = forces.M / shape.PeakForces.M;
        var turn = forces.Direction - shape.PeakForces.Direction;
        BeamLoad Adjusted(BeamLoad load) => load with
        {
            Total = scale * load.Total,
            Direction = Math.IEEERemainder((load.Direction + turn).Radians, Math.Tau).rad,
        };
        return new(Span, IsCantilever, [.. shape._loads.Select(Adjusted)]);
    }

    /// <summary>The bending moments at a position.</summary>
    public Forces ForcesAt(Length position)
    {
        var (x, sum) = (OnBeam(position, nameof(position)), default(Forces));
        foreach (var load in _loads)
        {
            sum += load.ForcesAt(x, Span, IsCantilever);
        }

        return sum;
    }

    /// <summary>The deflection under the beam's loads, with the curvature of the concrete's own code.</summary>
    /// <param name="section">The section, the same along the whole beam.</param>
    /// <param name="duration"><see cref="LoadDuration.LongTerm"/> takes all of the load as sustained.</param>
    /// <param name="N">An axial force along the whole beam. It changes the curvature, but adds no second-order moment.</param>
    /// <param name="tensionStiffening">Whether concrete in tension counts. If not, the beam is cracked from end to end.</param>
    public DeflectedShape Deflection(
        Section section, LoadDuration duration, Force N = default, bool tensionStiffening = true)
    {
        var member = new BentMember(section, this, N, duration) { TensionStiffening = tensionStiffening };
        return Integrated(() => MemberCurvature.Of(Calculation.Unrecorded(), member, given: null));
    }

    /// <summary>The deflection with a method's own curvature, integrated by Simpson's rule.</summary>
    /// <param name="curvature">The plane under some moments. It may throw <see cref="BeyondResistanceException"/>.</param>
    public DeflectedShape Deflection(Func<Forces, StrainPlane> curvature)
    {
        Require.NotNull(curvature);
        return Integrated(() =>
        {
            // The greatest moment goes first, so that it is the one named if the section cannot carry it.
            curvature(PeakForces);
            return position => curvature(ForcesAt(position));
        });
    }

    /// <inheritdoc/>
    public override string ToString() => $"{(IsCantilever ? "cantilever" : "simple span")} of {Unit.m.Format(Span.Millimetres)}";

    /// <summary>A position on the beam. One that rounding has put just past the end is taken as the end.</summary>
    internal Length OnBeam(Length position, string name) =>
        position >= default(Length) && position <= Span * (1 + 1e-12)
            ? Length.Min(position, Span)
            : throw new InputException($"'{name}' is {position}, which is not on the {this}.");

    private DeflectedShape Integrated(Func<Func<Length, StrainPlane>> findCurvature)
    {
        try
        {
            return new DeflectedShape(new ElasticLine(this, findCurvature()));
        }
        catch (BeyondResistanceException beyond)
        {
            return new DeflectedShape(beyond.Message);
        }
    }

    private Beam With(BeamLoad load) => new(Span, IsCantilever, [.. _loads, load]);
}
