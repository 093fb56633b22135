namespace RcPlatform.Benchmarks;

/// <summary>Section S1, and varied loads for any section.</summary>
internal static class Workload
{
    public const int Count = 1024;

    public static MaterialLaw Concrete { get; } = Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035);

    public static MaterialLaw Rebar { get; } = Laws.ElasticPlastic(435.MPa, 200.GPa, 0.045);

    /// <summary>DBN V.2.6-98, C25/30.</summary>
    public static MaterialLaw Softening { get; } =
        Laws.Polynomial(17.MPa, 0.00169, 0.00328, [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]);

    public static Section S1(MaterialLaw? concrete = null) =>
        Section.Of(Shape.Rectangle(400.mm, 600.mm), concrete ?? Concrete).WithBars(Rebar, Bars.Perimeter(3, 3, 25.mm, 50.mm));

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
