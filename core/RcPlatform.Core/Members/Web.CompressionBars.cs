namespace RcPlatform;

// Links must hold only those compression bars that the strength counts on.
public sealed partial class Web
{
    private Bar[] OrdinaryBarsAbove => field ??= Array.FindAll(_compressed, bar => bar.InitialStrain >= 0);

    private Section WithoutBarsAbove =>
        field ??= _member.Section.WithOnly([.. _member.Section.BarArray.Except(OrdinaryBarsAbove)]);

    private Web? WithoutTrialLinks =>
        _member.WithoutTrialLinks?.Sides.FirstOrDefault(side => side._compressed.SequenceEqual(_compressed));

    /// <summary>
    /// The size of the compression bars that the links do not hold and the strength needs; null if it needs none of them. Bars
    /// are given up from the thinnest, and one that is stretched at the resistance is no compression bar.
    /// </summary>
    /// <param name="forces">The forces to resist.</param>
    /// <param name="isLoose">Whether the links stand too far apart for bars of a diameter.</param>
    /// <param name="utilisation">That of a section under the forces, by the code's strength.</param>
    public Length? NeededLooseBars(Forces forces, Func<Length, bool> isLoose, Func<Section, double> utilisation)
    {
        if (LeastCompressedDiameter is not { } thinnest || !Require.NotNull(isLoose)(thinnest))
        {
            return null;
        }

        if (WithoutTrialLinks is { } shared)
        {
            return shared.NeededLooseBars(forces, isLoose, utilisation);
        }

        if (Require.NotNull(utilisation)(WithoutBarsAbove) <= 1 || _member.Section.Resistance(forces) is not { } limit)
        {
            return null;
        }

        Bar[] compressed = [.. limit.State.Bars.Where(bar => bar.Strain > 0).Select(bar => bar.Bar).Intersect(OrdinaryBarsAbove)];
        foreach (var size in compressed.Select(bar => bar.Diameter).OfType<Length>().Distinct().Order().Where(isLoose))
        {
            var givenUp = Array.FindAll(compressed, bar => bar.Diameter <= size);
            bool isKnownToFail = givenUp.Length == OrdinaryBarsAbove.Length;
            if (isKnownToFail || utilisation(_member.Section.WithOnly([.. _member.Section.BarArray.Except(givenUp)])) > 1)
            {
                return size;
            }
        }

        return null;
    }
}
