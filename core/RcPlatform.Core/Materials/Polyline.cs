namespace RcPlatform;

/// <summary>Builds the piecewise linear law.</summary>
internal static class Polyline
{
    public static MaterialLaw Through(IEnumerable<(double Strain, Stress Stress)> points)
    {
        var strains = new List<double>();
        var stresses = new List<double>();
        foreach (var (strain, stress) in points)
        {
            Require.Between(strain, -1, 1, $"the strain of point {strains.Count + 1}");
            if (strains.Count > 0 && strain < strains[^1])
            {
                throw new InputException(
                    $"The points of a law must be in order of strain, but point {strains.Count + 1} is not.");
            }

            stresses.Add(Require.Finite(stress, $"the stress of point {strains.Count + 1}").Megapascals);
            strains.Add(strain);
        }

        if (strains.Count < 2 || strains[0] > 0 || strains[^1] < 0)
        {
            throw new InputException("A piecewise linear law needs two points or more, and must pass through (0, 0).");
        }

        // The segment that starts at or below the strain; -1 and the last point's index lie outside the polyline.
        int Segment(double strain)
        {
            int at = strains.BinarySearch(strain);
            while (at >= 0 && at + 1 < strains.Count && strains[at + 1] == strain)
            {
                at++;
            }

            return at >= 0 ? at : ~at - 1;
        }

        double Slope(int i) =>
            i < 0 || i == strains.Count - 1 ? 0 : (stresses[i + 1] - stresses[i]) / (strains[i + 1] - strains[i]);

        double Stress(double strain)
        {
            int i = Segment(strain), from = strain < 0 ? Math.Min(i + 1, strains.Count - 1) : i;
            return i < 0 ? 0 : stresses[from] + Slope(i) * (strain - strains[from]);
        }

        var law = new MaterialLaw(
            "piecewise linear", Stress, strain => Slope(Segment(strain)),
            stresses[0] == 0 ? double.NegativeInfinity : strains[0],
            stresses[^1] == 0 && strains[^1] == 0 ? double.PositiveInfinity : strains[^1], strains);
        LawTable.Of(law);
        return law;
    }
}
