namespace RcPlatform.Methods;

/// <summary>The materials of SP 63.13330. Replace any value with <c>with { … }</c>.</summary>
public static class Sp63
{
    private const double UsualHumidity = 50;

    // Tables 6.7, 6.8 and 6.11 in MPa; table 6.12 for humidity above 75 %, from 40 to 75 % and below 40 %.
    private static readonly Catalogue<ConcreteClass> Classes = new(
        "SP 63 concrete class",
        [
            new("B10", 7.5, 0.85, 6, 0.56, 19_000, [2.8, 3.9, 5.6]),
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
        ],
        row => row.Name);

    /// <summary>Heavy concrete B10 to B60, for a humidity of 40 to 75 %.</summary>
    public static Catalogue<Sp63Concrete> Concretes { get; } =
        new(Classes.Title, Classes.Names.Select(name => Concrete(name)), concrete => concrete.Name);

    /// <summary>Bar classes, from tables 6.13 and 6.14.</summary>
    public static Catalogue<Sp63Rebar> Rebars { get; } = new(
        "SP 63 bar class",
        [
            new() { Name = "A240", RsSer = 240.MPa, Rs = 210.MPa, Rsc = 210.MPa, IsRibbed = false },
            new() { Name = "A400", RsSer = 400.MPa, Rs = 340.MPa, Rsc = 340.MPa },
            new() { Name = "A500", RsSer = 500.MPa, Rs = 435.MPa, Rsc = 435.MPa, ShortTermRsc = 400.MPa },
            new() { Name = "B500", RsSer = 500.MPa, Rs = 435.MPa, Rsc = 415.MPa, ShortTermRsc = 380.MPa },
        ],
        rebar => rebar.Name);

    /// <summary>A class of heavy concrete, such as "B30", for a humidity of 40 to 75 %.</summary>
    public static Sp63Concrete Concrete(string name) => Concrete(name, UsualHumidity);

    /// <summary>A class of heavy concrete in air of a given humidity.</summary>
    /// <param name="name">The class.</param>
    /// <param name="humidity">The air's relative humidity in per cent, which sets the creep and the long-term strains.</param>
    public static Sp63Concrete Concrete(string name, double humidity)
    {
        var row = Classes[name];
        return new()
        {
            Name = row.Name,
            RbSer = row.Rbn.MPa,
            RbtSer = row.Rbtn.MPa,
            Rb = row.Rb.MPa,
            Rbt = row.Rbt.MPa,
            Eb = row.Eb.MPa,
            CreepCoefficient = row.Creep[Sp63Strains.Band(humidity)],
            LongTermStrains = Sp63Strains.LongTerm(humidity),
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

    /// <summary>A bar class: "A240", "A400", "A500" or "B500".</summary>
    public static Sp63Rebar Rebar(string name) => Rebars[name];

    private sealed record ConcreteClass(string Name, double Rbn, double Rbtn, double Rb, double Rbt, double Eb, double[] Creep);
}
