namespace RcPlatform;

/// <summary>Turns any law into polynomial pieces: its own where it is a polynomial, and otherwise within 1e-9.</summary>
internal sealed class LawFit
{
    /// <summary>Gauss's rules of four and eight points are exact up to these degrees of the law.</summary>
    public const int LowDegree = 5, HighDegree = 13;

    /// <summary>A low polynomial that matches to this share of the strength is the law's own, and not a fit.</summary>
    private const double Exact = 1e-13;

    /// <summary>Any other piece matches to this share: a tenth of what the solver promises of its forces.</summary>
    private const double Fine = 1e-9;

    /// <summary>The tolerance for a law that is noisy at the fine one, as one worked in single precision is.</summary>
    private const double Coarse = 5e-7;

    /// <summary>A law that needs more pieces than this on one side is noise.</summary>
    private const int MostPieces = 2_000;

    /// <summary>
    /// A piece this short holds a kink or a jump, and is a line; between strains that agree to the share, a constant.
    /// </summary>
    private const double Shortest = 2e-10, SameStrain = 1e-12;

    /// <summary>
    /// A piece's ends are sampled this share inside it, or at zero this far, since a jump has a value on each side.
    /// </summary>
    private const double JustInside = 1e-14, JustOffZero = 1e-280;

    /// <summary>A stress under this share of the strength is the rounding of zero.</summary>
    private const double NoStress = 1e-15;

    /// <summary>
    /// A piece is compared at an odd number of places, unlike those it was fitted at, and down to this strain from its start.
    /// </summary>
    private const double SampleStep = 1.0 / 61, NearestSample = 1e-7;

    /// <summary>The strength is sought between these strains, where real materials have theirs.</summary>
    private const double LeastRealStrain = 1e-6, GreatestRealStrain = 0.02;

    private readonly IMaterialLaw _law;
    private double _tolerance = Fine;

    private LawFit(IMaterialLaw law)
    {
        _law = law;
        for (double strain = LeastRealStrain; strain < GreatestRealStrain; strain *= 1.5)
        {
            Strength = Math.Max(Strength, Math.Abs(StressAt(Math.Min(strain, law.MaxStrain))));
            Strength = Math.Max(Strength, Math.Abs(StressAt(Math.Max(-strain, law.MinStrain))));
        }
    }

    /// <summary>The size of the law's stresses, against which an error is judged.</summary>
    private double Strength { get; }

    /// <summary>Pieces in order that cover every strain and join without a jump, and the size of their stresses.</summary>
    public static (LawPiece[] Pieces, double Strength) Of(IMaterialLaw law)
    {
        if (!(law.MinStrain < 0 && law.MaxStrain > 0))
        {
            throw new InputException(
                $"The law '{law.Name}' needs a negative strain limit in tension and a positive one in compression, but they are "
                + $"{Notation.Number(law.MinStrain)} and {Notation.Number(law.MaxStrain)}. Write infinity for no limit.");
        }

        var fit = new LawFit(law);
        if (Math.Abs(fit.StressAt(0)) > Fine * fit.Strength)
        {
            throw fit.Fault(0, "a law starts from zero; give a prestress as an initial strain");
        }

        var pieces = fit.Side(law.MinStrain);
        pieces.Reverse();
        pieces.AddRange(fit.Side(law.MaxStrain));
        return (LawJoints.Joined(pieces, fit.Strength), fit.Strength);
    }

    /// <summary>The pieces from zero outwards to a limit, and beyond it.</summary>
    private List<LawPiece> Side(double limit)
    {
        double sign = Math.Sign(limit), reach = double.IsFinite(limit) ? Math.Abs(limit) : 1;
        var ends = new List<double> { reach };
        foreach (double strain in _law.Breakpoints)
        {
            if (sign * strain > 0 && sign * strain < reach)
            {
                ends.Add(sign * strain);
            }
        }

        ends.Sort();
        var pieces = new List<LawPiece>();
        double at = 0;
        foreach (double end in ends)
        {
            while (at != sign * end)
            {
                pieces.Add(Longest(at, sign * end));
                at = sign > 0 ? pieces[^1].To : pieces[^1].From;
                if (pieces.Count > MostPieces + ends.Count)
                {
                    _tolerance = _tolerance == Fine
                        ? Coarse
                        : throw Fault(at, "it is too rough there to integrate; list its breakpoints or smooth it");
                    return Side(limit);
                }
            }
        }

        var last = pieces[^1];
        var beyond = double.IsInfinity(limit) && last.Degree <= 1 ? last : new(0, 0, at, [last.At(at).Stress]);
        pieces.Add(beyond with { From = sign > 0 ? at : double.NegativeInfinity, To = sign > 0 ? double.PositiveInfinity : at });
        return pieces;
    }

    /// <summary>The piece from one strain towards another that reaches furthest, to within a few per cent.</summary>
    private LawPiece Longest(double from, double to)
    {
        var piece = Fitted(from, to);
        double good = piece is null ? from : to, bad = to;
        while (Math.Abs(bad - good) > Math.Abs(bad - from) / 32)
        {
            double middle = (good + bad) / 2;
            (piece, good, bad) = Fitted(from, middle) is { } longer ? (longer, middle, bad) : (piece, good, middle);
        }

        return piece!;
    }

    private LawPiece? Fitted(double from, double to)
    {
        if (Math.Abs(to - from) <= Shortest)
        {
            return Through(from, to, Math.Abs(to - from) > SameStrain * Math.Abs(to) ? 1 : 0);
        }

        for (int degree = 0; degree <= LowDegree; degree++)
        {
            if (Matching(Through(from, to, degree), from, to, Exact) is { } exact)
            {
                return exact;
            }
        }

        return Matching(Through(from, to, HighDegree), from, to, _tolerance);
    }

    /// <summary>The polynomial through Chebyshev's extreme points, by Newton's divided differences.</summary>
    private LawPiece Through(double from, double to, int degree)
    {
        double[] x = new double[degree + 1], c = new double[degree + 1];
        for (int i = 0; i <= degree; i++)
        {
            double inward = Math.Sign(to - from) * JustInside;
            double strain = i == 0 ? from + inward * (Math.Abs(from) + JustOffZero)
                : i == degree ? to - inward * Math.Abs(to)
                : from + (to - from) * (1 - Math.Cos(Math.PI * i / degree)) / 2;
            (x[i], c[i]) = (strain - from, StressAt(strain));
        }

        for (int order = 1; order <= degree; order++)
        {
            for (int i = degree; i >= order; i--)
            {
                c[i] = (c[i] - c[i - 1]) / (x[i] - x[i - order]);
            }
        }

        for (int order = degree - 1; order >= 0; order--)
        {
            for (int i = order; i < degree; i++)
            {
                c[i] -= x[order] * c[i + 1];
            }
        }

        c[0] = Math.Abs(c[0]) < NoStress * Strength ? 0 : c[0];
        return new(Math.Min(from, to), Math.Max(from, to), from, c);
    }

    private LawPiece? Matching(LawPiece piece, double from, double to, double tolerance)
    {
        // Evenly over the piece, then ever closer to its start: a long piece can hide a small feature there.
        bool IsSampled(double share) => share > SampleStep || share * Math.Abs(to - from) > NearestSample;
        for (double share = 1 - SampleStep / 4; IsSampled(share); share -= Math.Min(SampleStep, share / 5))
        {
            double strain = from + share * (to - from), stress = StressAt(strain);
            if (!(Math.Abs(piece.At(strain).Stress - stress) <= tolerance * (Strength + Math.Abs(stress))))
            {
                return null;
            }

            if (stress * Math.Sign(strain) < -Coarse * Strength)
            {
                throw Fault(strain, "a stress has the sign of its strain, and compression is positive");
            }
        }

        return piece;
    }

    private double StressAt(double strain) =>
        _law.StressAt(strain).Megapascals is var stress && double.IsFinite(stress)
            ? stress
            : throw Fault(strain, "it must be finite");

    private InputException Fault(double strain, string rule) =>
        new($"The law '{_law.Name}' gives {_law.StressAt(strain)} at the strain {Notation.Number(strain)}, but {rule}.");
}
