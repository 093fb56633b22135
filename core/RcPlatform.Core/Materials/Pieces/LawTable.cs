using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>
/// A law as the solver sees it: polynomial pieces, and where it yields and softens. Prepared once for each law.
/// </summary>
internal sealed class LawTable
{
    /// <summary>
    /// A piece is searched for a turn of its slope at so many places, and the turn is then halved down to rounding.
    /// </summary>
    private const int Samples = 32, Halvings = 60;

    /// <summary>The first slope is read at this strain, beside the kink at zero.</summary>
    private const double SlightStrain = 1e-9;

    /// <summary>
    /// A slope may stray by this share of the strength over a piece's width: for a fit, and for a law's own polynomial.
    /// </summary>
    private const double FittedRipple = 1e-6, ExactRipple = 1e-11;

    private static readonly ConditionalWeakTable<IMaterialLaw, LawTable> Tables = [];

    private LawTable(IMaterialLaw law)
    {
        (Pieces, Strength) = LawFit.Of(law);
        IsShortPolyline = Pieces.Length <= 8 && Array.TrueForAll(Pieces, piece => piece.Degree <= 1);
        (SoftensBelow, SoftensAbove) = (FirstSlopeUnder(0, -1), FirstSlopeUnder(0, 1));
    }

    public LawPiece[] Pieces { get; }

    /// <summary>The size of the law's stresses.</summary>
    public double Strength { get; }

    /// <summary>Whether it is a few straight lines, which are quicker to try all at once than to look up.</summary>
    public bool IsShortPolyline { get; }

    /// <summary>The strains at which the stress first falls, in tension and in compression; infinite if it never does.</summary>
    public double SoftensBelow { get; }

    /// <inheritdoc cref="SoftensBelow"/>
    public double SoftensAbove { get; }

    public static LawTable Of(IMaterialLaw law) => Tables.GetValue(law, static law => new LawTable(law));

    /// <summary>The index of the piece that holds a strain, sought from a piece nearby.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(double strain, int near)
    {
        var pieces = Pieces;
        while (strain < pieces[near].From)
        {
            near--;
        }

        while (strain > pieces[near].To)
        {
            near++;
        }

        return near;
    }

    public (double Stress, double Slope) At(double strain) => Pieces[Find(strain, Pieces.Length / 2)].At(strain);

    /// <summary>A strain over the one at which the slope falls below half its first value on that side.</summary>
    public double YieldRatio(double strain)
    {
        int sign = strain < 0 ? -1 : 1;
        return strain / FirstSlopeUnder(At(sign * SlightStrain).Slope / 2, sign);
    }

    /// <summary>The least and greatest stress between two strains.</summary>
    public (double Min, double Max) StressRange(double from, double to)
    {
        var stresses = new List<double> { At(from).Stress, At(to).Stress };
        foreach (var piece in Pieces)
        {
            double start = Math.Max(from, piece.From), end = Math.Min(to, piece.To), step = (end - start) / Samples;
            for (int i = 0; i < Samples && start < end; i++)
            {
                double left = start + i * step, right = left + step;
                bool turns = piece.At(left).Slope * piece.At(right).Slope < 0;
                stresses.Add(piece.At(turns ? Crossing(piece, 0, left, right) : left).Stress);
            }
        }

        return (stresses.Min(), stresses.Max());
    }

    private static double Crossing(LawPiece piece, double slope, double from, double to)
    {
        bool under = piece.At(to).Slope < slope;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (from + to) / 2;
            (from, to) = piece.At(middle).Slope < slope == under ? (from, middle) : (middle, to);
        }

        return from;
    }

    /// <summary>
    /// The strain nearest zero, on one side, at which the slope is under a value by more than the fit's ripple.
    /// </summary>
    private double FirstSlopeUnder(double slope, int sign)
    {
        for (int index = Find(0, 0); index >= 0 && index < Pieces.Length; index += sign)
        {
            var piece = Pieces[index];
            var (from, to) = sign > 0 ? (Math.Max(piece.From, 0), piece.To) : (Math.Min(piece.To, 0), piece.From);
            double ripple = (piece.Degree > LawFit.LowDegree ? FittedRipple : ExactRipple) * Strength / Math.Abs(to - from);
            int samples = piece.Degree > 1 ? Samples : 0;
            for (int i = 0; i <= samples && from != to; i++)
            {
                double strain = i == 0 ? from : from + (to - from) * i / samples;
                if (piece.At(strain).Slope < slope - ripple)
                {
                    return i == 0 ? from : Crossing(piece, slope, strain - (to - from) / samples, strain);
                }
            }
        }

        return sign * double.PositiveInfinity;
    }
}
