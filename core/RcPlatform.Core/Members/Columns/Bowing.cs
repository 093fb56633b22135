namespace RcPlatform;

/// <summary>The second-order equilibrium of a pinned column under uniform moments, by integrating its curvature.</summary>
internal static class Bowing
{
    // Steps along half the column. Numerov's rule is of the fourth order, so these leave an error near 1e-5.
    private const int Steps = 12;

    // In mm. The deflection has settled when a round changes it by less.
    private const double Settled = 1e-7;

    // Rounds slow down without bound at the buckling load. A column that needs more stands within 1 % of it.
    private const int MostRounds = 2500;

    /// <summary>
    /// The deflections at mid-height in two perpendicular planes, which bend together at equal shares of their lengths. Each
    /// round puts N times the last deflections back on the column, and only a stable equilibrium draws them to rest.
    /// </summary>
    /// <param name="section">The section, with the laws of the analysis.</param>
    /// <param name="N">The axial force.</param>
    /// <param name="direction">That of the first plane's moment.</param>
    /// <param name="first">The first-order moment in the first plane, and the length that bows in it.</param>
    /// <param name="second">Likewise in the second plane.</param>
    /// <returns>Null where there is no stable equilibrium within the strain limits.</returns>
    public static (Length First, Length Second)? Deflections(
        Section section, Force N, Angle direction, (Moment Moment, Length Length) first, (Moment Moment, Length Length) second)
    {
        var (cos, sin) = (direction.Cos, direction.Sin);
        Length[] firstShape = new Length[Steps + 1], secondShape = new Length[Steps + 1];
        Curvature[] firstBend = new Curvature[Steps + 1], secondBend = new Curvature[Steps + 1];
        for (int round = 0; round < MostRounds; round++)
        {
            for (int i = 0; i <= Steps; i++)
            {
                var (inFirst, inSecond) = (first.Moment + N * firstShape[i], second.Moment + N * secondShape[i]);
                var state = section.Solve(new Forces(N, inFirst * cos - inSecond * sin, inFirst * sin + inSecond * cos));
                if (state.Outcome != Outcome.Equilibrium)
                {
                    return null;
                }

                firstBend[i] = state.Plane.Kx * cos + state.Plane.Ky * sin;
                secondBend[i] = state.Plane.Ky * cos - state.Plane.Kx * sin;
            }

            var change = Integrate(firstBend, first.Length, firstShape) + Integrate(secondBend, second.Length, secondShape);
            if (change < Settled.mm)
            {
                return (firstShape[0], secondShape[0]);
            }
        }

        return null;
    }

    /// <summary>
    /// Writes the deflections from mid-height, where the slope is zero, to the pin. Returns the change at mid-height.
    /// </summary>
    private static Length Integrate(Curvature[] curvature, Length length, Length[] shape)
    {
        var (before, step) = (shape[0], length / (2 * Steps));
        shape[0] = default;
        shape[1] = -(step * step) * ((5 * curvature[0] + curvature[1]) / 12);
        for (int i = 1; i < Steps; i++)
        {
            shape[i + 1] =
                2 * shape[i] - shape[i - 1] - step * step * ((curvature[i - 1] + 10 * curvature[i] + curvature[i + 1]) / 12);
        }

        var atPin = shape[Steps];
        for (int i = 0; i <= Steps; i++)
        {
            shape[i] -= atPin;
        }

        return (shape[0] - before).Abs();
    }
}
