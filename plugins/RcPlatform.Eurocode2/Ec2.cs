namespace RcPlatform.Methods;

/// <summary>The materials of EN 1992-1-1:2004. Replace a value like this: <c>concrete with { AlphaCc = 0.85 }</c>.</summary>
public static class Ec2
{
    private static readonly (int Cylinder, int Cube)[] Strengths =
    [
        (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50),
        (45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105),
    ];

    /// <summary>The strength classes of table 3.1.</summary>
    public static Catalogue<Ec2Concrete> Concretes { get; } = new(
        "Eurocode 2 concrete class",
        Strengths.Select(fck => new Ec2Concrete($"C{fck.Cylinder}/{fck.Cube}", fck.Cylinder.MPa)),
        concrete => concrete.Name);

    /// <summary>The ductility classes of table C.1.</summary>
    public static Catalogue<Ec2Rebar> Rebars { get; } = new(
        "Eurocode 2 reinforcement class",
        [
            new Ec2Rebar("B500A", 500.MPa, k: 1.05, epsilonUk: 0.025),
            new Ec2Rebar("B500B", 500.MPa, k: 1.08, epsilonUk: 0.05),
            new Ec2Rebar("B500C", 500.MPa, k: 1.15, epsilonUk: 0.075),
        ],
        rebar => rebar.Name);

    /// <summary>A concrete from C12/15 to C90/105.</summary>
    public static Ec2Concrete Concrete(string name) => Concretes[name];

    /// <summary>B500A, B500B or B500C.</summary>
    public static Ec2Rebar Rebar(string name) => Rebars[name];
}
