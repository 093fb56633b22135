namespace RcPlatform;

/// <summary>
/// A proof that forces are not carried which needs no <see cref="StartingPlanes"/>, and so costs a new section a tenth of its
/// first utilisation. Where no stress ever falls the strain energy is convex. A plane with these forces at which the section is
/// stiff every way is then the only one, and if it lies beyond a limit, none lies within.
/// </summary>
internal static class QuickRefusal
{
    /// <summary>So far beyond a limit, no plane that only nearly gives the forces can be within it.</summary>
    private const double ClearlyBeyond = 1.01;

    /// <summary>A tangent whose determinant is this share of its size cubed is stiff every way, far above its rounding.</summary>
    private const double LeastDeterminant = 1e-7;

    /// <summary>True only if the forces are beyond the resistance. False says nothing.</summary>
    public static bool SurelyFails(this SectionSolver solver, Forces forces)
    {
        // Concrete taken off at a bar is a falling stress too.
        if (solver.Limits.Softens || solver.Section.DeductsBars)
        {
            return false;
        }

        if (solver.NewtonPlane(solver.Frame.Of(forces)) is not { } plane || solver.Limits.GaugeOf(plane).Level < ClearlyBeyond)
        {
            return false;
        }

        solver.Integrator.Forces(plane, out var tangent);
        return tangent.Determinant > LeastDeterminant * tangent.Size * tangent.Size * tangent.Size;
    }
}
