namespace RcPlatform;

/// <summary>The forces on a section, about the centroid of its gross outline.</summary>
/// <param name="N">The axial force; compression is positive.</param>
/// <param name="Mx">The moment that compresses the top.</param>
/// <param name="My">The moment that compresses the right.</param>
public readonly record struct Forces(Force N = default, Moment Mx = default, Moment My = default)
{
    /// <summary>The axial force; compression is positive.</summary>
    public Force N { get; init => field = Require.Finite(value, nameof(N)); } = Require.Finite(N);

    /// <summary>The moment that compresses the top.</summary>
    public Moment Mx { get; init => field = Require.Finite(value, nameof(Mx)); } = Require.Finite(Mx);

    /// <summary>The moment that compresses the right.</summary>
    public Moment My { get; init => field = Require.Finite(value, nameof(My)); } = Require.Finite(My);

    /// <summary>The length of the moment vector.</summary>
    public Moment M => new(double.Hypot(Mx.NewtonMillimetres, My.NewtonMillimetres));

    /// <summary>The direction of the moment, atan2(My, Mx); zero when there is no moment.</summary>
    public Angle Direction => M == default ? default : new(Math.Atan2(My.NewtonMillimetres, Mx.NewtonMillimetres));

    /// <summary>The sum.</summary>
    public static Forces operator +(Forces a, Forces b) => new(a.N + b.N, a.Mx + b.Mx, a.My + b.My);

    /// <summary>The difference.</summary>
    public static Forces operator -(Forces a, Forces b) => new(a.N - b.N, a.Mx - b.Mx, a.My - b.My);

    /// <summary>The opposite.</summary>
    public static Forces operator -(Forces a) => new(-a.N, -a.Mx, -a.My);

    /// <summary>All three forces, scaled.</summary>
    public static Forces operator *(Forces a, double factor) => new(a.N * factor, a.Mx * factor, a.My * factor);

    /// <summary>All three forces, scaled.</summary>
    public static Forces operator *(double factor, Forces a) => a * factor;

    /// <summary>All three forces, divided.</summary>
    public static Forces operator /(Forces a, double divisor) => new(a.N / divisor, a.Mx / divisor, a.My / divisor);

    /// <inheritdoc/>
    public override string ToString() => $"N = {N}, Mx = {Mx}, My = {My}";
}
