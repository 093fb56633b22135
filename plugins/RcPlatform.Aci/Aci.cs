namespace RcPlatform.Methods;

/// <summary>The materials and bar sizes of ACI 318-19. Replace a value so: <c>concrete with { Lambda = 0.85 }</c>.</summary>
public static class Aci
{
    internal const string Code = "ACI 318-19";

    /// <summary>The grades of both editions.</summary>
    public static Catalogue<AciRebar> Rebars { get; } = new(
        "ACI 318 grade",
        [
            .. from grade in (int[])[40, 60, 80, 100] select new AciRebar($"Grade {grade}", grade.ksi),
            .. from grade in (int[])[280, 420, 550, 690] select new AciRebar($"Grade {grade}", grade.MPa, AciEdition.Metric),
        ],
        rebar => rebar.Name);

    /// <summary>The inch-pound sizes, #3 to #18.</summary>
    public static Catalogue<BarSize> BarSizes { get; } = Numbered(
        "ACI 318 inch-pound bar size", 1.inch,
        [
            (3, 0.375, 0.11), (4, 0.5, 0.20), (5, 0.625, 0.31), (6, 0.75, 0.44), (7, 0.875, 0.60), (8, 1, 0.79),
            (9, 1.128, 1.00), (10, 1.27, 1.27), (11, 1.41, 1.56), (14, 1.693, 2.25), (18, 2.257, 4.00),
        ]);

    /// <summary>The metric sizes, #10 to #57.</summary>
    public static Catalogue<BarSize> MetricBarSizes { get; } = Numbered(
        "ACI 318 metric bar size", 1.mm,
        [
            (10, 9.5, 71), (13, 12.7, 129), (16, 15.9, 199), (19, 19.1, 284), (22, 22.2, 387), (25, 25.4, 510),
            (29, 28.7, 645), (32, 32.3, 819), (36, 35.8, 1006), (43, 43, 1452), (57, 57.3, 2581),
        ]);

    /// <summary>A normalweight concrete of strength f'c. Its edition is the one whose formulas the checks use.</summary>
    public static AciConcrete Concrete(Stress strength, AciEdition edition = AciEdition.InchPound) => new(strength, edition);

    /// <summary>"Grade 40", 60, 80 or 100; or in the metric edition "Grade 280", 420, 550 or 690.</summary>
    public static AciRebar Rebar(string name) => Rebars[name];

    /// <summary>A size such as "#9" or "No. 9", with its nominal diameter and area. It goes wherever a diameter does.</summary>
    public static BarSize Bar(string name, AciEdition edition = AciEdition.InchPound) =>
        Require.Defined(edition).Either(BarSizes, MetricBarSizes)[name];

    private static Catalogue<BarSize> Numbered(string title, Length unit, (int No, double Diameter, double Area)[] rows) => new(
        title, rows.Select(row => new BarSize($"#{row.No}", row.Diameter * unit, row.Area * unit * unit)),
        size => size.Name, size => [size.Name.Replace("#", "No.", StringComparison.Ordinal)]);
}
