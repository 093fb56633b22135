namespace RcPlatform.Testing;

/// <summary>Seeded cases for a conformance test. Each sequence is endless, and the same on every run.</summary>
public static class Specimens
{
    /// <summary>
    /// Beams, columns, slabs, walls, ties, T, L, circles and boxes under the forces of <see cref="Loading"/>, and
    /// prestressed beams if there is a material for <paramref name="tendons"/>. With a material for <paramref name="links"/>,
    /// all but the slabs and ties have closed links.
    /// </summary>
    public static IEnumerable<Specimen> Of(
        IMaterial concrete, IMaterial steel, IReinforcement? tendons = null, IMaterial? links = null, int seed = 1) =>
        Loading(new Members(Require.NotNull(concrete), Require.NotNull(steel), tendons, links).Kinds(), seed);

    /// <summary>
    /// Your own kinds of section in turn, under sagging, hogging, compression, tension and bending about both axes, with
    /// and without shear and torsion. The loads range from light to more than the section resists.
    /// </summary>
    public static IEnumerable<Specimen> Loading(IReadOnlyList<(string Name, Func<Random, Section> Draw)> kinds, int seed = 1)
    {
        Require.Positive(Require.NotNull(kinds).Count);
        var random = new Random(seed);
        for (int round = 0; ; round++)
        {
            for (int kind = 0; kind < kinds.Count; kind++)
            {
                var section = kinds[kind].Draw(random);
                yield return new Specimen(kinds[kind].Name, section, Loads.On(section, pattern: round + kind, random));
            }
        }
    }
}
