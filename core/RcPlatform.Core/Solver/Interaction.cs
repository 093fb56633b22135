namespace RcPlatform;

/// <summary>Curves and surfaces on the boundary of the resistance.</summary>
internal static class Interaction
{
    /// <summary>Rays closer than this many half turns are not split, so that a jump does not take every point.</summary>
    private const double LeastTurn = 1e-6;

    /// <summary>A straight chord counts as bent by this angle, so that a long one is split too.</summary>
    private const double LeastBend = 0.1;

    /// <summary>Up to this utilisation under N alone, zero moment is safely inside N's contour.</summary>
    private const double WellInside = 0.999;

    /// <summary>The coarse surface on which the greatest axial force is sought.</summary>
    private const int CoarseAngles = 16, CoarsePoints = 21;

    /// <summary>Rays from zero in the plane of N and one moment, added where the curve strays furthest from its chords.</summary>
    public static Forces[] Curve(SectionSolver solver, Angle direction, int count)
    {
        var unit = new Forces(Mx: direction.Cos.Nmm, My: direction.Sin.Nmm);
        var (axial, moment) =
            (new Forces(1.N) / solver.Frame.Of(new Forces(1.N)).Length, unit / (2 * solver.Frame.Of(unit).Length));
        (double Turn, Vertex At) Point(double turn)
        {
            var (sin, cos) = double.SinCosPi(turn);
            return (turn, 1 / solver.Utilisation(cos * axial + sin * moment, out _) * new Vertex(cos, sin));
        }

        List<(double Turn, Vertex At)> points = [Point(0), Point(0.5), Point(1), Point(1.5), Point(2)];

        // How much a chord needs splitting: its length, times the bend at its two ends.
        double Need(int i)
        {
            Vertex Chord(int from) => points[from + 1].At - points[from].At;
            double Bend(Vertex a, Vertex b) => Math.Abs(Math.Atan2(a.Cross(b), a.Dot(b)));
            int chords = points.Count - 1;
            double bend = Bend(Chord((i + chords - 1) % chords), Chord(i)) + Bend(Chord(i), Chord((i + 1) % chords));
            return points[i + 1].Turn - points[i].Turn > LeastTurn ? Chord(i).Length * (LeastBend + bend) : 0;
        }

        var needs = Enumerable.Range(0, 4).Select(Need).ToList();
        while (points.Count <= count)
        {
            int worst = needs.IndexOf(needs.Max());
            points.Insert(worst + 1, Point((points[worst].Turn + points[worst + 1].Turn) / 2));
            needs.Insert(worst, 0);
            for (int i = worst - 1; i <= worst + 2; i++)
            {
                int chord = (i + needs.Count) % needs.Count;
                needs[chord] = Need(chord);
            }
        }

        return [.. points.Select(point => point.At.X * axial + point.At.Y * moment)];
    }

    /// <summary>Rays from a point inside the contour, which is zero moment wherever the section carries N by itself.</summary>
    public static Forces[] Contour(SectionSolver solver, Force axial, int count)
    {
        var centre = Centre(solver, axial) ?? throw solver.BeyondResistance(axial);
        var gross = solver.Section.Gross;
        var points = new Forces[count + 1];
        for (int i = 0; i < count; i++)
        {
            // Stretched like the section, so that a wall's long contour is covered evenly.
            var (sin, cos) = double.SinCosPi(2.0 * i / count);
            var unit = new Forces(Mx: cos.Nmm, My: (sin * Math.Sqrt(gross.Iy / gross.Ix)).Nmm);
            var towards = solver.Frame.Of(unit);
            var end = solver.Exit(new(solver.Frame.Of(centre), towards)) ?? throw solver.BeyondResistance(axial);
            solver.RequireBounded(end);
            points[i] = centre + end.Load / towards.Length * unit;
        }

        points[count] = points[0];
        return points;
    }

    public static Forces[][] Surface(SectionSolver solver, int angles, int count)
    {
        var lines = new Forces[angles][];
        for (int i = 0; i < angles; i++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * i / angles);
            var meridian = new Meridian(solver.Limits, solver.Frame.Of(new StrainPlane(0, cos.perMm, sin.perMm)));
            lines[i] = new Forces[count];
            for (int j = 0; j < count; j++)
            {
                lines[i][j] = OnBoundary(solver, meridian.At(j / (count - 1.0)));
            }
        }

        return lines;
    }

    /// <summary>A limit plane's forces, moved out to the peak where a law softens.</summary>
    private static Forces OnBoundary(SectionSolver solver, Triple plane)
    {
        // Only a plane of about the cap's size can be on it, which spares the others their gauge.
        if (plane.Largest > StrainLimits.Cap / 2)
        {
            solver.RequireBounded(new(plane, Travel: 0, solver.Integrator.Strength, solver.Limits.GaugeOf(plane)));
        }

        var forces = solver.Frame.Forces(solver.Integrator.Forces(plane, out _));
        return solver.Limits.Softens && forces != default ? forces / solver.Utilisation(forces, out _) : forces;
    }

    private static Forces? Centre(SectionSolver solver, Force axial)
    {
        if (solver.Utilisation(new Forces(axial), out _) <= WellInside)
        {
            return new Forces(axial);
        }

        // Beyond that, the contour closes in on the point of greatest compression or tension.
        double sign = Math.Sign(axial.Newtons);
        var centred = new Forces(axial) / solver.Utilisation(new Forces(axial), out _);
        var surface = Surface(solver, CoarseAngles, CoarsePoints).SelectMany(line => line);
        var strongest = surface.Append(centred).MaxBy(forces => sign * forces.N.Newtons);
        return strongest.N / axial * Rounding.PassLimit >= 1 ? (axial / strongest.N * strongest) with { N = axial } : null;
    }
}
