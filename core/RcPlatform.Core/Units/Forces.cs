using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>The forces on a section, about the centroid of its gross outline.</summary>
/// <param name="N">The axial force; compression is positive.</param>
/// <param name="Mx">The moment that compresses the top.</param>
/// <param name="My">The moment that compresses the right.</param>
[method: OverloadResolutionPriority(1)]
[SuppressMessage("ApiDesign", "RS0026", Justification = "The priority settles which constructor a call takes.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The priority settles which constructor a call takes.")]
public readonly record struct Forces(Force N = default, Moment Mx = default, Moment My = default)
{
    /// <summary>The forces on a section, with shear and torsion.</summary>
    /// <param name="N">The axial force; compression is positive.</param>
    /// <param name="Mx">The moment that compresses the top.</param>
    /// <param name="My">The moment that compresses the right.</param>
    /// <param name="Vx">The shear along x, which goes with My.</param>
    /// <param name="Vy">The shear along y, which goes with Mx.</param>
    /// <param name="T">The torsional moment.</param>
    public Forces(
        Force N = default, Moment Mx = default, Moment My = default, Force Vx = default, Force Vy = default, Moment T = default)
        : this(N, Mx, My) =>
        (this.Vx, this.Vy, this.T) = (Vx, Vy, T);

    /// <summary>The axial force; compression is positive.</summary>
    public Force N { get; init => field = Require.Finite(value, nameof(N)); } = Require.Finite(N);

    /// <summary>The moment that compresses the top.</summary>
    public Moment Mx { get; init => field = Require.Finite(value, nameof(Mx)); } = Require.Finite(Mx);

    /// <summary>The moment that compresses the right.</summary>
    public Moment My { get; init => field = Require.Finite(value, nameof(My)); } = Require.Finite(My);

    /// <summary>The shear along x, which goes with My.</summary>
    public Force Vx { get; init => field = Require.Finite(value, nameof(Vx)); }

    /// <summary>The shear along y, which goes with Mx.</summary>
    public Force Vy { get; init => field = Require.Finite(value, nameof(Vy)); }

    /// <summary>The torsional moment.</summary>
    public Moment T { get; init => field = Require.Finite(value, nameof(T)); }

    /// <summary>The length of the bending moment's vector.</summary>
    public Moment M => new(double.Hypot(Mx.NewtonMillimetres, My.NewtonMillimetres));

    /// <summary>The direction of the moment, atan2(My, Mx); zero when there is no moment.</summary>
    public Angle Direction => M == default ? default : new(Math.Atan2(My.NewtonMillimetres, Mx.NewtonMillimetres));

    /// <summary>A moment alone, in a direction: 0° is sagging, and 90° compresses the right.</summary>
    public static Forces Bending(Moment moment, Angle direction) => new(Mx: moment * direction.Cos, My: moment * direction.Sin);

    /// <summary>The part of the moment that acts in a direction; negative if it acts against it.</summary>
    public Moment MomentTowards(Angle direction) => Mx * direction.Cos + My * direction.Sin;

    /// <summary>N, Mx and My alone: the forces that a strain plane carries.</summary>
    internal Forces Normal => new(N, Mx, My);

    /// <summary>The sum.</summary>
    public static Forces operator +(Forces a, Forces b) =>
        new(a.N + b.N, a.Mx + b.Mx, a.My + b.My, a.Vx + b.Vx, a.Vy + b.Vy, a.T + b.T);

    /// <summary>The difference.</summary>
    public static Forces operator -(Forces a, Forces b) =>
        new(a.N - b.N, a.Mx - b.Mx, a.My - b.My, a.Vx - b.Vx, a.Vy - b.Vy, a.T - b.T);

    /// <summary>The opposite.</summary>
    public static Forces operator -(Forces a) => new(-a.N, -a.Mx, -a.My, -a.Vx, -a.Vy, -a.T);

    /// <summary>All the forces, scaled.</summary>
    public static Forces operator *(Forces a, double factor) =>
        new(a.N * factor, a.Mx * factor, a.My * factor, a.Vx * factor, a.Vy * factor, a.T * factor);

    /// <summary>All the forces, scaled.</summary>
    public static Forces operator *(double factor, Forces a) => a * factor;

    /// <summary>All the forces, divided.</summary>
    public static Forces operator /(Forces a, double divisor) =>
        new(a.N / divisor, a.Mx / divisor, a.My / divisor, a.Vx / divisor, a.Vy / divisor, a.T / divisor);

    /// <summary>N, Mx and My, and any shear and torsion that is not zero.</summary>
    public override string ToString() =>
        $"N = {N}, Mx = {Mx}, My = {My}"
        + (Vx == default ? "" : $", Vx = {Vx}")
        + (Vy == default ? "" : $", Vy = {Vy}")
        + (T == default ? "" : $", T = {T}");
}
