namespace RcPlatform.Methods;

/// <summary>The materials of SP 63.13330. Replace any value with <c>with { … }</c>.</summary>
public static class Sp63
{
    private const double UsualHumidity = 50;

    // Tables 6.7, 6.8 and 6.11 in MPa; table 6.12 for humidity above 75 %, from 40 to 75 % and below 40 %.
    private static readonly Catalogue<ConcreteClass> Classes = new(
        "SP 63 concrete class",
        [
            new("B3.5", 2.7, 0.39, 2.1, 0.26, 9_500, Creep: null),
            new("B5", 3.5, 0.55, 2.8, 0.37, 13_000, Creep: null),
            new("B7.5", 5.5, 0.70, 4.5, 0.48, 16_000, Creep: null),
            new("B10", 7.5, 0.85, 6, 0.56, 19_000, [2.8, 3.9, 5.6]),
            new("B12.5", 9.5, 1.00, 7.5, 0.66, 21_500, Creep: null),
            new("B15", 11, 1.1, 8.5, 0.75, 24_000, [2.4, 3.4, 4.8]),
            new("B20", 15, 1.35, 11.5, 0.9, 27_500, [2.0, 2.8, 4.0]),
            new("B25", 18.5, 1.55, 14.5, 1.05, 30_000, [1.8, 2.5, 3.6]),
            new("B30", 22, 1.75, 17, 1.15, 32_500, [1.6, 2.3, 3.2]),
            new("B35", 25.5, 1.95, 19.5, 1.3, 34_500, [1.5, 2.1, 3.0]),
            new("B40", 29, 2.1, 22, 1.4, 36_000, [1.4, 1.9, 2.8]),
            new("B45", 32, 2.25, 25, 1.5, 37_000, [1.3, 1.8, 2.6]),
            new("B50", 36, 2.45, 27.5, 1.6, 38_000, [1.2, 1.6, 2.4]),
            new("B55", 39.5, 2.6, 30, 1.7, 39_000, [1.1, 1.5, 2.2]),
            new("B60", 43, 2.75, 33, 1.8, 39_500, [1.0, 1.4, 2.0]),
            new("B70", 50, 3.0, 37, 1.9, 41_000, [1.0, 1.4, 2.0], HighClass: 70),
            new("B80", 57, 3.3, 41, 2.1, 42_000, [1.0, 1.4, 2.0], HighClass: 80),
            new("B90", 64, 3.6, 44, 2.15, 42_500, [1.0, 1.4, 2.0], HighClass: 90),
            new("B100", 71, 3.8, 47.5, 2.2, 43_000, [1.0, 1.4, 2.0], HighClass: 100),
        ],
        row => row.Name, row => WithDecimalComma(row.Name));

    /// <summary>Heavy concrete B3.5 to B100, for a humidity of 40 to 75 %.</summary>
    public static Catalogue<Sp63Concrete> Concretes { get; } =
        new(Classes.Title, Classes.Names.Select(name => Concrete(name)), concrete => concrete.Name,
            concrete => WithDecimalComma(concrete.Name));

    /// <summary>Bar classes, from tables 6.13 and 6.14 of the 2018 edition with its first amendment.</summary>
    public static Catalogue<Sp63Rebar> Rebars { get; } = new(
        "SP 63 bar class",
        [
            // Rs,n and Rs; then Rsc and its short-term value, which are 500 and 400 MPa unless listed.
            Bar("A240", 240, 210, 210, null) with { IsRibbed = false, Rsw = 170.MPa },
            Bar("A400", 390, 340, 340, null) with { Rsw = 280.MPa },
            Bar("A500", 500, 435, 435) with { Rsw = 300.MPa },
            Bar("A600", 600, 520, 470),
            Bar("A800", 800, 695),
            Bar("A1000", 1000, 870),
            Bar("B500", 500, 415, 415, 380) with { Rsw = 300.MPa },
            Bar("Bp500", 500, 415, 390, 360),
            Bar("Bp1200", 1200, 1000),
            Bar("Bp1300", 1300, 1100),
            Bar("Bp1400", 1400, 1170),
            Bar("Bp1500", 1500, 1250),
            Bar("Bp1600", 1600, 1340),
            Bar("K1400", 1400, 1170),
            Bar("K1450", 1450, 1200),
            Bar("K1500", 1500, 1250),
            Bar("K1550", 1550, 1350),
            Bar("K1650", 1650, 1435),
            Bar("K1750", 1740, 1515),
            Bar("K1850", 1840, 1600),
            Bar("K1900", 1920, 1670),
        ],
        rebar => rebar.Name, rebar => rebar.Kind == Sp63BarKind.Strand ? [] : [$"{rebar.Name}C"]);

    /// <summary>A class of heavy concrete, such as "B30", for a humidity of 40 to 75 %.</summary>
    public static Sp63Concrete Concrete(string name) => Concrete(name, UsualHumidity);

    /// <summary>A class of heavy concrete in air of a given humidity.</summary>
    /// <param name="name">The class.</param>
    /// <param name="humidity">The air's relative humidity in per cent, which sets the creep and the long-term strains.</param>
    public static Sp63Concrete Concrete(string name, double humidity)
    {
        var row = Classes[name];
        var (shortTerm, longTerm) = (Sp63Strains.ShortTerm, Sp63Strains.LongTerm(humidity));
        if (row.HighClass is { } B)
        {
            // 6.1.20: from B70 to B100 the concrete is ever more brittle.
            shortTerm = shortTerm with { B2 = 0.0033 - (0.0033 - 0.0028) * (B - 70) / 30 };
            longTerm = longTerm with { B2 = longTerm.B2 * (270 - B) / 210 };
        }

        return new()
        {
            Name = row.Name,
            RbSer = row.Rbn.MPa,
            RbtSer = row.Rbtn.MPa,
            Rb = row.Rb.MPa,
            Rbt = row.Rbt.MPa,
            Eb = row.Eb.MPa,
            CreepCoefficient = row.Creep?[Sp63Strains.Band(humidity)],
            ShortTermStrains = shortTerm,
            LongTermStrains = longTerm,
        };
    }

    /// <summary>
    /// A concrete from measured or given values. Its design strengths are Rb,ser/1.3 and Rbt,ser/1.5 (6.1.11), and it has no
    /// creep coefficient until you give one.
    /// </summary>
    /// <param name="RbSer">The prism strength.</param>
    /// <param name="RbtSer">The tensile strength.</param>
    /// <param name="Eb">The initial modulus.</param>
    public static Sp63Concrete Concrete(Stress RbSer, Stress RbtSer, Stress Eb) =>
        new() { Name = "given concrete", RbSer = RbSer, RbtSer = RbtSer, Rb = RbSer / 1.3, Rbt = RbtSer / 1.5, Eb = Eb };

    /// <summary>A class of bars, wire or strands, such as "A500", "Bp1400" or "K1500".</summary>
    public static Sp63Rebar Rebar(string name) => Rebars[name];

    private static string[] WithDecimalComma(string name) => [name.Replace('.', ',')];

    private static Sp63Rebar Bar(string name, double Rsn, double Rs, double Rsc = 500, double? shortTermRsc = 400) => new()
    {
        Name = name,
        Kind = name[0] switch { 'A' => Sp63BarKind.HotRolled, 'B' => Sp63BarKind.ColdWorked, _ => Sp63BarKind.Strand },
        RsSer = Rsn.MPa,
        Rs = Rs.MPa,
        Rsc = Rsc.MPa,
        ShortTermRsc = shortTermRsc?.MPa,
        Es = name[0] == 'K' ? 195.GPa : 200.GPa,
        HasYieldPlateau = Rsn <= 500,
    };

    private sealed record ConcreteClass(
        string Name, double Rbn, double Rbtn, double Rb, double Rbt, double Eb, double[]? Creep, double? HighClass = null);
}
