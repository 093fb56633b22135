using System.Globalization;
using RcPlatform.Methods;

namespace RcPlatform.LoadTables.Benchmarks;

/// <summary>
/// Seeded rows from CSV to a results file, under loads of which some fail. A check of beams or of shear gets beams, and any
/// other gets columns of 300 to 750 mm with 8 to 12 bars, under biaxial loads. One that judges shear gets links, V and T.
/// </summary>
internal sealed class RowsCase(string name)
{
    public const int Members = 1_000, Sections = 100;

    private readonly IDesignCheck _check = name is "empty" or "xlsx" ? new EmptyCheck() : CheckNamed(name);

    private bool HasShear => _check.Judges.HasFlag(ForceKinds.Vy);

    private bool IsBeam => name.EndsWith("Beam", StringComparison.Ordinal) || name.EndsWith("Shear", StringComparison.Ordinal);

    /// <summary>Combination by combination, so that each row has another section than the one before it.</summary>
    public string WriteTable(string folder, int rows)
    {
        string path = Path.Combine(folder, "rows.csv");
        var random = new Random(1);
        double Either(double size) => size * (2 * random.NextDouble() - 1);
        using var file = new StreamWriter(path);
        file.WriteLine($"Member,Case,N [kN],Mx [kNm],My [kNm]{(HasShear ? ",Vx [kN],Vy [kN],T [kNm]" : "")}");
        for (int row = 0; row < rows; row++)
        {
            var (b, h) = Size(row % Sections);
            double squash = 20 * b * h / 1e3, minor = IsBeam ? 0.02 : 1;
            double n = minor * squash * (0.1 - 0.9 * random.NextDouble());
            double mx = Either((IsBeam ? 0.08 : 0.15) * squash * h / 1e3), my = Either(minor * 0.15 * squash * b / 1e3);
            string shear = HasShear
                ? $",{Either(minor * 0.02 * squash):F2},{Either(0.05 * squash):F2},{Either(0.002 * squash * b / 1e3):F2}"
                : "";
            file.WriteLine($"C{row % Members},ULS{row / Members},{n:F2},{mx:F2},{my:F2}{shear}");
        }

        return path;
    }

    public BulkResult Run(string input)
    {
        var (concrete, steel) = Materials(name);
        Section[] sections = [.. Enumerable.Range(0, Sections).Select(index => Build(index, concrete, steel))];
        Section SectionOf(string member) => sections[int.Parse(member.AsSpan(1), CultureInfo.InvariantCulture) % Sections];

        var bulk = new BulkCheck(_check) { ResultsFile = Path.ChangeExtension(input, name == "xlsx" ? "out.xlsx" : "out.csv") };
        return bulk.Run(SectionOf, LoadTable.Read(input, AxialSign.TensionPositive));
    }

    private static (IMaterial Concrete, IMaterial Steel) Materials(string check) => check[..3] switch
    {
        "Aci" => (Aci.Concrete(5.ksi), Aci.Rebar("Grade 60")),
        "Dbn" => (Dbn.Concrete("C30/35"), Dbn.Rebar("A500C")),
        "Sp6" => (Sp63.Concrete("B35"), Sp63.Rebar("A500")),
        _ => (Ec2.Concrete("C30/37"), Ec2.Rebar("B500B")),
    };

    /// <summary>Any check of the plugin that has its materials. A column is 4.5 m long, so that most are slender.</summary>
    private static IDesignCheck CheckNamed(string name)
    {
        var type = Materials(name).Concrete.GetType().Assembly.GetType($"{typeof(Ec2).Namespace}.{name}")
            ?? throw new ArgumentException($"The cases are building, empty, xlsx and the names of checks, not '{name}'.");
        object check = Activator.CreateInstance(type);
        type.GetProperty("Length")?.SetValue(check, 4.5.m);
        return (IDesignCheck)check;
    }

    private static (double B, double H) Size(int section) => (300 + 50 * (section % 10), 300 + 50 * (section / 10));

    private Section Build(int index, IMaterial concrete, IMaterial steel)
    {
        var (b, h) = Size(index);
        var (across, up) = (b > 500 ? 4 : 3, h > 500 ? 4 : 3);
        var section = Section.Of(Shape.Rectangle(b.mm, h.mm), concrete)
            .WithBars(steel, Bars.Perimeter(across, up, 25.mm, axisDistance: 50.mm));
        return HasShear ? section.WithLinks(steel, Links.Closed(10.mm, 125.mm, legsAlongY: across, legsAlongX: up)) : section;
    }

    private sealed class EmptyCheck : IDesignCheck
    {
        public string Name => "A check that does no work";

        public void Calculate(Section section, Forces forces, Calculation sheet) =>
            sheet.Criterion("η", forces.M / 1000.kNm, "the size of the moment");
    }
}
