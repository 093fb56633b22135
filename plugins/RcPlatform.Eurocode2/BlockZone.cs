namespace RcPlatform.Methods;

/// <summary>3.1.7(3): whether the width of the compressed zone decreases towards the extreme fibre.</summary>
internal static class BlockZone
{
    private const int Strips = 8;

    // The code's rule jumps at any skew. A difference of width or area below this share is rounding.
    private const double Rounding = 0.01;

    public static bool Narrows(Section section, Forces forces)
    {
        if (section.Resistance(forces)?.State is not { } limit || limit.Parts.All(part => part.MaxStress <= default(Stress)))
        {
            return false;
        }

        // Where nearly all of the section is at full stress, noise would choose the extreme fibre, so the outline decides.
        var concrete = limit.Parts.Where(part => !part.Part.IsSteel);
        double share = concrete.Sum(part => part.Forces.N) / concrete.Sum(part => FullForce(section, part));
        if (share < Rounding * Rounding)
        {
            return false;
        }

        return limit.NeutralAxis is { } axis && share < 1 - Rounding
            ? Narrows(section, axis.Direction, axis.Depth)
            : section.OwnDirections.Take(2).SelectMany(direction => (Angle[])[direction, direction + 180.deg])
                .Any(direction => Narrows(section, direction, section.Reach(direction).Max));
    }

    private static Force FullForce(Section section, PartState part)
    {
        var displaced = section.DeductsBars
            ? section.Bars.Where(bar => section.PartAround(bar) == part.Part).Sum(bar => bar.Area)
            : default;
        return (part.Part.Net.Sum(shape => shape.Area) - displaced) * part.Part.Law.StressAt(part.Part.Law.MaxStrain);
    }

    /// <summary>Whether a strip across the compressed depth is larger than the one at its edge.</summary>
    private static bool Narrows(Section section, Angle direction, Length depth)
    {
        Shape[] shapes = [.. section.Parts.Where(part => !part.IsSteel).Select(part => part.Shape)];
        var edge = shapes.Max(shape => shape.Extent(direction).Max.Millimetres).mm;
        Area Within(int strips) => shapes.Sum(shape => shape.Clip(direction, edge - depth * strips / Strips)?.Area ?? default);

        Area[] areas = [.. Enumerable.Range(1, Strips).Select(Within)];
        return areas.Zip(areas.Skip(1), (outer, inner) => inner - outer).Any(strip => strip > (1 + Rounding) * areas[0]);
    }
}
