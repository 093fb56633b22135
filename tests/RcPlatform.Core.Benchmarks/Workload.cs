namespace RcPlatform.Benchmarks;

/// <summary>Varied loads for any section.</summary>
internal static class Workload
{
    public const int Count = 1024;

    /// <summary>Biaxial loads from tension to heavy compression, at 20 to 99 % of the resistance.</summary>
    public static Forces[] Loads(Section section)
    {
        var random = new Random(1);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        return [.. Enumerable.Range(0, Count).Select(_ =>
        {
            var forces = new Forces(Between(-1000, 5000).kN, Between(-500, 500).kNm, Between(-300, 300).kNm);
            return forces * (Between(0.2, 0.99) / section.Utilisation(forces));
        })];
    }
}
