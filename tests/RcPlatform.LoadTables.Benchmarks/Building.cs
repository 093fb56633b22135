using System.Globalization;
using RcPlatform.Methods;

namespace RcPlatform.LoadTables.Benchmarks;

/// <summary>A seeded building: columns of 300 to 750 mm with 8 to 12 bars, under biaxial loads of which some fail.</summary>
internal static class Building
{
    public const int Members = 1_000, Sections = 100;

    public static int SectionOf(string member) => int.Parse(member.AsSpan(1), CultureInfo.InvariantCulture) % Sections;

    public static (IDesignCheck Check, Section[] Sections) Case(string name) => name switch
    {
        "ec2" => (new Ec2Strength(), Build(Ec2.Concrete("C30/37"), Ec2.Rebar("B500B"))),
        "dbn" => (new DbnStrength(), Build(Dbn.Concrete("C30/35"), Dbn.Rebar("A500C"))),
        "empty" or "xlsx" => (new EmptyCheck(), Case("ec2").Sections),
        _ => throw new ArgumentException($"The cases are ec2, dbn, empty and xlsx, not '{name}'."),
    };

    /// <summary>Combination by combination, so that each row has another section than the one before it.</summary>
    public static string WriteTable(string folder, int rows)
    {
        string path = Path.Combine(folder, $"{rows}.csv");
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.WriteLine("Member,Case,N [kN],Mx [kNm],My [kNm]");
        for (int row = 0; row < rows; row++)
        {
            var (b, h) = Size(row % Sections);
            double squash = 20 * b * h / 1e3, n = squash * (0.1 - 0.9 * random.NextDouble());
            double Moment(double depth) => 0.15 * squash * depth / 1e3 * (2 * random.NextDouble() - 1);
            file.WriteLine($"C{row % Members},ULS{row / Members},{n:F2},{Moment(h):F2},{Moment(b):F2}");
        }

        return path;
    }

    private static (double B, double H) Size(int section) => (300 + 50 * (section % 10), 300 + 50 * (section / 10));

    private static Section[] Build(IMaterial concrete, IMaterial steel) =>
    [
        .. Enumerable.Range(0, Sections).Select(Size).Select(size => Section.Of(Shape.Rectangle(size.B.mm, size.H.mm), concrete)
            .WithBars(steel, Bars.Perimeter(size.B > 500 ? 4 : 3, size.H > 500 ? 4 : 3, 25.mm, axisDistance: 50.mm))),
    ];

    private sealed class EmptyCheck : IDesignCheck
    {
        public string Name => "A check that does no work";

        public void Calculate(Section section, Forces forces, Calculation sheet) =>
            sheet.Criterion("η", forces.M / 1000.kNm, "the size of the moment");
    }
}
