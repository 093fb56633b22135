using System.Globalization;

namespace RcPlatform.Methods;

/// <summary>Structural steel and rolled profiles for composite columns. Replace any value with <c>with { … }</c>.</summary>
public static class Ec4
{
    /// <summary>S235 to S460, from EN 1993-1-1, table 3.1.</summary>
    public static Catalogue<Ec4Steel> Steels { get; } = new(
        "structural steel grade",
        [
            new() { Name = "S235", Fy = 235.MPa },
            new() { Name = "S275", Fy = 275.MPa },
            new() { Name = "S355", Fy = 355.MPa },
            new() { Name = "S420", Fy = 420.MPa, ThickPlateReduction = 30.MPa },
            new() { Name = "S460", Fy = 460.MPa, ThickPlateReduction = 30.MPa },
        ],
        steel => steel.Name);

    /// <summary>IPE, HEA, HEB, HEM and the I-sections of GOST 26020-83.</summary>
    public static Catalogue<Ec4Profile> Profiles =>
        field ??= new("rolled profile", ReadProfiles(), profile => profile.Name, Spellings);

    /// <summary>A steel grade, such as "S355".</summary>
    public static Ec4Steel Steel(string name) => Steels[name];

    /// <summary>A rolled profile, such as "HE 240 B", "IPE300" or "30К1". It serves as a <see cref="Shape"/>.</summary>
    public static Ec4Profile Profile(string name) => Profiles[name];

    private static IEnumerable<Ec4Profile> ReadProfiles()
    {
        using var table = new StreamReader(typeof(Ec4).Assembly.GetManifestResourceStream("Profiles.csv")!);
        table.ReadLine();
        while (table.ReadLine()?.Split(',') is { } cells)
        {
            Length Size(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture).mm;
            yield return new(cells[0], Size(1), Size(2), Size(3), Size(4), Size(5));
        }
    }

    private static IEnumerable<string> Spellings(Ec4Profile profile) => profile.Name is ['H', 'E', var series, .. var size]
        ? [$"HE{size}{series}"]
        : [profile.Name.Replace("Б", "B").Replace("Ш", "SH")];
}
