using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcPlatform;

/// <summary>Point areas with one law, summed four at a time: bars, or the concrete that bars displace.</summary>
internal sealed class PointAreas
{
    /// <summary>A block holds four points: their u, and from these places on their v, initial strains and areas.</summary>
    private const int Lanes = 4, AtV = Lanes, AtStrain = 2 * Lanes, AtArea = 3 * Lanes, BlockSize = 4 * Lanes;

    private readonly double[] _blocks;

    /// <param name="bars">Bars of one law or, with <paramref name="displaced"/>, in one part.</param>
    /// <param name="frame">The solver's coordinates.</param>
    /// <param name="displaced">The part whose law and initial strain are to be taken off at the bars.</param>
    public PointAreas(List<Bar> bars, Frame frame, Part? displaced = null)
    {
        (Displaced, Law) = (displaced, LawTable.Of(displaced?.Law ?? bars[0].Law));
        _blocks = new double[(bars.Count + Lanes - 1) / Lanes * BlockSize];
        for (int i = 0; i < bars.Count; i++)
        {
            int at = i / Lanes * BlockSize + i % Lanes;
            (_blocks[at], _blocks[at + AtV]) = frame.Point(bars[i].Centre);
            _blocks[at + AtStrain] = displaced?.InitialStrain ?? bars[i].InitialStrain;
            _blocks[at + AtArea] = (displaced is null ? 1 : -1) * frame.Share(bars[i].Area);
        }
    }

    public Part? Displaced { get; }

    public LawTable Law { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(ref Sums sums)
    {
        for (ReadOnlySpan<double> block = _blocks; block.Length >= BlockSize; block = block[BlockSize..])
        {
            var (u, v, area) = (Vector256.Create(block), Vector256.Create(block[AtV..]), Vector256.Create(block[AtArea..]));
            var (s, w) = (u * sums.Cos + v * sums.Sin, v * sums.Cos - u * sums.Sin);
            var strain = Vector256.Create(block[AtStrain..]) + Vector256.Create(sums.Centre) + s * sums.Gradient;
            Vector256<double> stress = default, slope = default;
            if (Law.IsShortPolyline)
            {
                foreach (var piece in Law.Pieces)
                {
                    var c = piece.Coefficients;
                    var reached = Vector256.GreaterThanOrEqual(strain, Vector256.Create(piece.From));
                    var ownSlope = Vector256.Create(c.Length > 1 ? c[1] : 0);
                    var ownStress = Vector256.Create(c[0]) + ownSlope * (strain - Vector256.Create(piece.Origin));
                    stress = Vector256.ConditionalSelect(reached, ownStress, stress);
                    slope = Vector256.ConditionalSelect(reached, ownSlope, slope);
                }
            }
            else
            {
                (stress, slope) = OneByOne(strain);
            }

            sums.Add(stress, slope, s, area, area * w, area * w * w);
        }
    }

    private (Vector256<double> Stress, Vector256<double> Slope) OneByOne(Vector256<double> strain)
    {
        var (a, b, c, d) = (Law.At(strain[0]), Law.At(strain[1]), Law.At(strain[2]), Law.At(strain[3]));
        return (Vector256.Create(a.Stress, b.Stress, c.Stress, d.Stress), Vector256.Create(a.Slope, b.Slope, c.Slope, d.Slope));
    }
}
