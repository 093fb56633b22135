namespace RcPlatform;

/// <summary>Bars of one diameter: those at one face of a beam, or a column's cage.</summary>
/// <param name="diameter">In millimetres.</param>
/// <param name="counts">The number of bars in each row, from the face inwards; a cage is one row.</param>
/// <param name="where">Where they lie, in words.</param>
/// <param name="place">Works out their centres. Most groups are never tried, so this waits until they are needed.</param>
internal sealed class BarSet(double diameter, int[] counts, string where, Func<Vertex[]> place)
{
    public double Diameter => diameter;

    public int Count { get; } = counts.Sum();

    public Vertex[] Centres => field ??= place();

    public override string ToString() => $"{string.Join(" + ", counts)} Ø{Notation.Number(diameter)} {where}";
}
