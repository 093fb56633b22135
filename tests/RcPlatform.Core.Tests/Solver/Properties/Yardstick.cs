namespace RcPlatform.Tests.Solver;

/// <summary>
/// What the tests know about a section without the solver: its strain limits, its size, and a sum of thin fibres.
/// </summary>
internal sealed class Yardstick
{
    private readonly Recipe _recipe;
    private readonly double _x, _y;
    private readonly AreaProperties _gross;

    public Yardstick(Recipe recipe, Section section)
    {
        (_recipe, _gross, _x, _y) = (recipe, section.Gross, section.Gross.CentroidX / 1.mm, section.Gross.CentroidY / 1.mm);
        Corners = [.. recipe.Pieces.Select(piece => Local(piece.Shape.Outline))];
        double Stress(MaterialLaw law) => Math.Max(law.StressAt(0.002) / 1.MPa, -law.StressAt(-0.01) / 1.MPa / 5);
        Strength = recipe.Pieces.Sum(piece => piece.Shape.Area / 1.mm2 * Stress(piece.Law))
            + recipe.Points.Sum(bar => bar.Area * Stress(bar.Law));
    }

    /// <summary>Each piece's corners, from the centroid.</summary>
    public (double X, double Y)[][] Corners { get; }

    public IEnumerable<(double X, double Y)> BarCentres => _recipe.Points.Select(bar => (bar.X - _x, bar.Y - _y));

    /// <summary>About the squash load, in newtons.</summary>
    public double Strength { get; }

    public static double Strain(StrainPlane plane, (double X, double Y) at) => plane.E0 + plane.Kx * at.Y.mm + plane.Ky * at.X.mm;

    /// <summary>The axial force, in newtons, that would give the same elastic energy as these forces.</summary>
    public double Size(Forces forces)
    {
        var (n, mx, my) = (forces.N / 1.N, forces.Mx / 1.Nmm, forces.My / 1.Nmm);
        var (ix, iy, ixy) = (_gross.Ix / 1.mm4, _gross.Iy / 1.mm4, _gross.Ixy / 1.mm4);
        return Math.Sqrt(
            n * n + _gross.Area / 1.mm2 * Math.Abs(mx * mx * iy - 2 * mx * my * ixy + my * my * ix) / (ix * iy - ixy * ixy));
    }

    public bool Admits(StrainPlane plane, double slack = 0)
    {
        bool Within(MaterialLaw law, double strain) =>
            strain <= law.MaxStrain * (1 + slack) && strain >= law.MinStrain * (1 + slack);
        double least = double.PositiveInfinity;
        for (int i = 0; i < Corners.Length; i++)
        {
            least = _recipe.Pieces[i].IsSteel ? least : Math.Min(least, Range(plane, Corners[i]).Min);
        }

        for (int i = 0; i < Corners.Length; i++)
        {
            var (_, law, initial, _) = _recipe.Pieces[i];
            var range = Range(plane, Corners[i]);
            double top = range.Max + initial, bottom = range.Min + initial;
            if (!Within(law, top) || !Within(law, bottom)
                || (law.LimitRule is { } rule && least + initial > 0
                && top > rule.MaxStrain((least + initial) / top) * (1 + slack)))
            {
                return false;
            }
        }

        return _recipe.Points.All(bar => Within(bar.Law, Strain(plane, (bar.X - _x, bar.Y - _y)) + bar.Initial));
    }

    /// <summary>Thin fibres parallel to the neutral axis, each at the stress of its middle.</summary>
    public Forces Fibres(Section section, StrainPlane plane, int count)
    {
        double k = plane.K / 1.perMm;
        var (nx, ny) = k > 0 ? (plane.Ky / plane.K, plane.Kx / plane.K) : (0, 1);
        double n = 0, mx = 0, my = 0;
        foreach (var part in section.Parts)
        {
            var rings = part.Net.SelectMany(shape => shape.Holes.Prepend(shape.Outline))
                .Select(ring => Local(ring).Select(at => (S: at.X * nx + at.Y * ny, W: at.Y * nx - at.X * ny)).ToArray())
                    .ToList();
            double[] levels = [.. rings.SelectMany(ring => ring).Select(at => at.S).Order()];
            var kinks = part.Law.Breakpoints.Concat([0, part.Law.MinStrain, part.Law.MaxStrain])
                .Select(strain => (strain - plane.E0 - part.InitialStrain) / k);
            levels = [.. levels.Concat(kinks.Where(s => s > levels[0] && s < levels[^1])).Distinct().Order()];
            foreach (var (from, to) in levels.Zip(levels.Skip(1)))
            {
                var sides = rings.SelectMany(ring => ring.Zip(ring.Skip(1).Append(ring[0])))
                    .Where(edge => edge.First.S <= from != edge.Second.S <= from).ToArray();
                int fibres = Math.Max(count / 4, (int)(count * (to - from) / (levels[^1] - levels[0])));
                for (int i = 0; i < fibres; i++)
                {
                    double s = from + (to - from) * (i + 0.5) / fibres, width = 0, moment = 0;
                    foreach (var (a, b) in sides)
                    {
                        double w = a.W + (b.W - a.W) * (s - a.S) / (b.S - a.S), sign = Math.Sign(a.S - b.S);
                        (width, moment) = (width + sign * w, moment + sign * w * w / 2);
                    }

                    double stress = part.Law.StressAt(plane.E0 + k * s + part.InitialStrain) / 1.MPa * (to - from) / fibres;
                    (n, mx, my) = (n + stress * width, mx + stress * (width * s * ny + moment * nx),
                        my + stress * (width * s * nx - moment * ny));
                }
            }
        }

        foreach (var (bar, at) in _recipe.Points.Zip(BarCentres))
        {
            var (strain, concrete) = (Strain(plane, at), _recipe.Pieces.MaxBy(piece => piece.Shape.DepthOf(bar.X.mm, bar.Y.mm))!);
            var displaced = _recipe.Deducts ? concrete.Law.StressAt(strain + concrete.Initial) : default;
            double force = (bar.Law.StressAt(strain + bar.Initial) - displaced) / 1.MPa * bar.Area;
            (n, mx, my) = (n + force, mx + force * at.Y, my + force * at.X);
        }

        return new(n.N, mx.Nmm, my.Nmm);
    }

    private static (double Min, double Max) Range(StrainPlane plane, (double X, double Y)[] corners)
    {
        var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var corner in corners)
        {
            double strain = Strain(plane, corner);
            (min, max) = (strain < min ? strain : min, strain > max ? strain : max);
        }

        return (min, max);
    }

    private (double X, double Y)[] Local(IEnumerable<(Length X, Length Y)> ring) =>
        [.. ring.Select(at => (at.X / 1.mm - _x, at.Y / 1.mm - _y))];
}
