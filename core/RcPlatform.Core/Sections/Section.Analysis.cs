namespace RcPlatform;

// What a section can be asked. A direction is that of the moment, atan2(My, Mx), never of the neutral axis.
public sealed partial class Section
{
    /// <summary>The properties of the gross outline. Moments and <see cref="StrainPlane.E0"/> refer to its centroid.</summary>
    public AreaProperties Gross => field ??= WithoutTrialLinks?.Gross ?? ElasticProperties.Gross(this);

    internal SectionSolver Solver => field ??= WithoutTrialLinks?.Solver.SharedWith(this) ?? new SectionSolver(this);

    /// <summary>The forces that a strain plane produces. Beyond its strain limits a law holds the stress at the limit.</summary>
    public Forces Resultant(StrainPlane plane) => Solver.Frame.Forces(Solver.Integrator.Forces(Solver.Frame.Of(plane), out _));

    /// <summary>The strains and stresses of a plane.</summary>
    public SectionState StateAt(StrainPlane plane) => new(this, Resultant(plane), plane);

    /// <summary>
    /// The state that carries some forces, on the rising branch, or the outcome that they are beyond the resistance.
    /// </summary>
    public SectionState Solve(Forces forces) =>
        new(this, forces, Solver.Solve(Solver.Frame.Of(forces)) is { } plane ? Solver.Frame.Plane(plane) : null);

    /// <summary>
    /// The number by which the forces must be divided to lie on the boundary of the resistance. It is zero for no forces,
    /// and infinite where the section resists no part of them, as plain concrete in tension. Shear and torsion do not count.
    /// </summary>
    public double Utilisation(Forces forces) => Solver.Utilisation(forces.Normal, out _);

    /// <summary>The resistance at this axial force, for a moment in this direction.</summary>
    /// <exception cref="BeyondResistanceException">The section resists no such moment at this axial force.</exception>
    public Forces Capacity(Force N = default, Angle direction = default) =>
        Resistance(N, direction)?.State.Forces ?? throw Solver.BeyondResistance(N, direction);

    /// <summary>
    /// The limit that the forces reach when all grow in proportion; null if they are zero or no part is resisted.
    /// </summary>
    public LimitState? Resistance(Forces forces) => Solver.Resistance(forces.Normal);

    /// <summary>
    /// The limit in the direction of some forces, whatever their size, for a code that puts a factor on the resistance. Unlike
    /// <see cref="Resistance(Forces)"/> it does not prove that these very forces are carried, which is slow with a stress block.
    /// </summary>
    public LimitState? ResistanceAlong(Forces forces) => Solver.ResistanceAlong(forces.Normal);

    /// <summary>The limit that a growing moment reaches at a fixed axial force; null if that is beyond the resistance.</summary>
    public LimitState? Resistance(Force N, Angle direction) => Solver.Resistance(Require.Finite(N), Require.Finite(direction));

    /// <summary>The moment-curvature curve at a fixed axial force, past its peak and up to a strain limit.</summary>
    /// <exception cref="BeyondResistanceException">The section resists no such moment at this axial force.</exception>
    public MomentCurvature MomentCurvature(Force N = default, Angle direction = default, int steps = 60) =>
        Bending.Curve(Solver, Require.Finite(N), Require.Finite(direction), Count(steps, 1));

    /// <summary>The closed N-M curve for moments in this direction and its opposite. The last point repeats the first.</summary>
    public IReadOnlyList<Forces> InteractionCurve(Angle direction = default, int points = 96) =>
        Interaction.Curve(Solver, Require.Finite(direction), Count(points, 4));

    /// <summary>The closed Mx-My contour at an axial force. The last point repeats the first.</summary>
    /// <exception cref="BeyondResistanceException">The axial force is beyond the resistance.</exception>
    public IReadOnlyList<Forces> InteractionContour(Force N = default, int points = 72) =>
        Interaction.Contour(Solver, Require.Finite(N), Count(points, 4));

    /// <summary>
    /// Points on the N-Mx-My surface: for each angle of the neutral axis, a line from pure tension to pure compression.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Forces>> InteractionSurface(int angles = 32, int points = 35) =>
        Interaction.Surface(Solver, Count(angles, 1), Count(points, 3));

    /// <summary>The uncracked elastic properties, in terms of the first part's modulus.</summary>
    public AreaProperties Transformed(Purpose purpose = Purpose.ShortTerm) => ElasticProperties.Transformed(this, purpose);

    /// <summary>The elastic properties of the bars, the steel and the concrete that these forces compress.</summary>
    public AreaProperties Cracked(Forces forces, Purpose purpose = Purpose.ShortTerm) =>
        ElasticProperties.Cracked(this, forces.Normal, purpose);

    /// <summary>
    /// The same section with every material linear at its modulus for the purpose, with no strain limits. Concrete carries
    /// tension unless <paramref name="cracked"/>.
    /// </summary>
    public Section Elastic(bool cracked, Purpose purpose = Purpose.ShortTerm) =>
        ElasticProperties.Linearised(this, cracked, purpose);

    /// <summary>
    /// The moment at which the uncracked elastic section reaches <see cref="IConcrete.Fctm"/>; zero if the axial force or the
    /// prestress cracks it alone.
    /// </summary>
    /// <exception cref="NotCoveredException">No part is an <see cref="IConcrete"/>.</exception>
    public Moment CrackingMoment(Force N = default, Angle direction = default, Purpose purpose = Purpose.ShortTerm) =>
        ElasticProperties.CrackingMoment(this, Require.Finite(N), Require.Finite(direction), purpose);

    private static int Count(
        int value, int min, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string name = "") =>
        (int)Require.Between(value, min, 10_000, name);
}
