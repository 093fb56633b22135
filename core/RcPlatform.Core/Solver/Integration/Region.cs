using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcPlatform;

/// <summary>
/// A part's area, integrated round its edges. By Green's theorem each point of an edge stands for the strip of equal
/// strain between it and the line w = 0. An edge is cut where the law changes piece, so Gauss's rule is exact.
/// </summary>
internal sealed class Region
{
    private readonly Vertex[][] _rings;
    private readonly double _unitArea;

    public Region(Part part, Frame frame)
    {
        (Part, Law, _unitArea) = (part, LawTable.Of(part.Law), frame.UnitArea);
        var rings = new List<Vertex[]>();
        var outlines = new List<Vertex>();
        foreach (var shape in part.NetShapes)
        {
            foreach (var ring in shape.Rings)
            {
                rings.Add(Array.ConvertAll(ring, frame.Point));
            }

            outlines.AddRange(rings[^shape.Rings.Length]);
        }

        (_rings, Hull) = ([.. rings], Rings.Hull(outlines));
    }

    public Part Part { get; }

    public LawTable Law { get; }

    public Vertex[] Hull { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(ref Sums sums)
    {
        double centre = sums.Centre + Part.InitialStrain, gradient = sums.Gradient, cos = sums.Cos, sin = sums.Sin;
        var pieces = Law.Pieces;
        foreach (var ring in _rings)
        {
            double s = cos * ring[^1].X + sin * ring[^1].Y, w = cos * ring[^1].Y - sin * ring[^1].X;
            double strain = centre + gradient * s;
            int index = Law.Find(strain, pieces.Length / 2);
            foreach (var vertex in ring)
            {
                double endS = cos * vertex.X + sin * vertex.Y, endW = cos * vertex.Y - sin * vertex.X;
                double endStrain = centre + gradient * endS;
                while (true)
                {
                    var piece = pieces[index];
                    double cutS = endS, cutW = endW, cutStrain = endStrain;
                    int next = TowardsPieceOf(endStrain, piece);
                    if (next != 0)
                    {
                        cutStrain = next > 0 ? piece.To : piece.From;
                        double share = (cutStrain - strain) / (endStrain - strain);
                        (cutS, cutW) = (s + share * (endS - s), w + share * (endW - w));
                    }

                    if (!piece.IsZero && cutS != s)
                    {
                        AddEdge(ref sums, piece, s, cutS - s, w, cutW - w, strain - piece.Origin, cutStrain - strain);
                    }

                    (s, w, strain, index) = (cutS, cutW, cutStrain, index + next);
                    if (next == 0)
                    {
                        break;
                    }
                }
            }
        }
    }

    /// <summary>1 if a strain lies in a later piece of the law, −1 if in an earlier one, and 0 if in this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TowardsPieceOf(double strain, LawPiece piece)
    {
        if (strain > piece.To)
        {
            return 1;
        }

        return strain < piece.From ? -1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEdge(ref Sums sums, LawPiece piece, double s, double ds, double w, double dw, double x, double dx)
    {
        var c = piece.Coefficients;
        var rule = piece.Degree <= LawFit.LowDegree ? Gauss.Four : Gauss.Eight;
        for (; rule.Length >= 8; rule = rule[8..])
        {
            var node = Vector256.Create(rule);
            var (strain, width) = (Along(node, x, dx), Along(node, w, dw));
            var (stress, slope) = (Vector256.Create(c[^1]), Vector256<double>.Zero);
            for (int k = c.Length - 2; k >= 0; k--)
            {
                slope = Vector256.MultiplyAddEstimate(slope, strain, stress);
                stress = Vector256.MultiplyAddEstimate(stress, strain, Vector256.Create(c[k]));
            }

            var area = Vector256.Create(rule[4..]) * (-ds * _unitArea) * width;
            var moment = area * width;
            sums.Add(stress, slope, Along(node, s, ds), area, moment * 0.5, moment * width * (1.0 / 3));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Along(Vector256<double> node, double start, double change) =>
        Vector256.MultiplyAddEstimate(node, Vector256.Create(change), Vector256.Create(start));
}
