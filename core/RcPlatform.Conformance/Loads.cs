namespace RcPlatform.Testing;

/// <summary>Forces of a size that suits a section.</summary>
internal static class Loads
{
    /// <summary>The signs of N, Mx and My.</summary>
    private static readonly (int N, int Mx, int My)[] Patterns =
    [
        (0, 1, 0), (1, 1, 1), (0, -1, 0), (-1, 0, 0), (1, 1, 0), (0, 1, -1), (-1, 1, 0), (1, 0, 0), (0, 0, 1), (0, 1, 1),
    ];

    public static Forces On(Section section, int pattern, Random random)
    {
        double Between(double least, double greatest) => least + (greatest - least) * random.NextDouble();
        var (n, mx, my) = Patterns[pattern % Patterns.Length];
        var (width, height) = (section.Bounds.Width, section.Bounds.Height);
        var unit = section.Gross.Area * 1.MPa;
        var normal = new Forces(n * unit, mx * Between(0.05, 0.5) * unit * height, my * Between(0.05, 0.3) * unit * width);

        // Service loads lie near half the resistance, and ultimate ones near all of it.
        double used = section.Utilisation(normal), wanted = Between(0.25, 1.1);
        if (double.IsFinite(used) && used > 0)
        {
            normal *= wanted / used;
        }

        return normal with
        {
            Vx = my * Between(0.1, 0.6) * unit,
            Vy = mx * Between(0.1, 1) * unit,
            T = random.Next(-1, 2) * Between(0.01, 0.08) * unit * Length.Min(width, height),
        };
    }

    /// <summary>The forces, each changed by a millionth of the whole load in the sense that a bit of the signs gives.</summary>
    public static Forces WithNoise(Specimen specimen, int signs)
    {
        var (forces, size) = (specimen.Forces, specimen.Section.Gross.Area.Sqrt());
        var noise = 1e-6 * Force.Max(forces.N.Abs(), forces.M / size);
        Force Noise(int bit) => (signs >> bit & 1) == 0 ? noise : -noise;
        return forces + new Forces(Noise(0), Noise(1) * size, Noise(2) * size, Noise(3), Noise(4), Noise(5) * size);
    }
}
