using Edge = RcPlatform.ConcreteOutline.Edge;

namespace RcPlatform;

/// <summary>
/// The axes about which an outline bends "in one plane". They are square to a face, unlike the principal axes of an L. Each
/// direction stands for its perpendicular too.
/// </summary>
internal static class OutlineAxes
{
    /// <summary>Shares and angles below this come from typing coordinates to a few digits.</summary>
    private const double Alike = 1e-4;

    /// <summary>An outline with more faces than this is a curve, and its longest pieces stand for the rest.</summary>
    private const int MostFaces = 32;

    /// <summary>
    /// The directions of the faces that look along a principal axis: a trapezoid's top, or every face of an octagon. Where
    /// none does, the direction in which most of the outline looks.
    /// </summary>
    public static Angle[] Of(Shape[] concrete, Edge[] faces)
    {
        Edge[] longest = [.. faces.OrderByDescending(face => face.Length).Take(MostFaces)];
        double LengthAlong(Edge face) => longest.Where(other => AreSquare(face, other)).Sum(other => other.Length);

        AreaProperties[] pieces = [.. concrete.Select(shape => shape.Properties)];
        Edge[] principal = [.. longest.Where(face => IsPrincipal(pieces, face.Normal))];
        double most = longest.Max(LengthAlong);
        var chosen = principal.Length > 0 ? principal : longest.Where(face => LengthAlong(face) >= (1 - Alike) * most);
        return [.. chosen.Select(face => face.Outwards)];
    }

    private static bool AreSquare(Edge face, Edge other) =>
        Math.Abs(face.Normal.Dot(other.Normal) * face.Normal.Cross(other.Normal)) < Alike;

    private static bool IsPrincipal(AreaProperties[] pieces, Vertex direction)
    {
        double area = pieces.Sum(piece => piece.Area.SquareMillimetres);
        var centroid = pieces.Aggregate(default(Vertex), (sum, piece) => sum + piece.Area / area.mm2 * piece.Centroid);
        double Product(AreaProperties piece)
        {
            var (x, y, offset) = (direction.X, direction.Y, piece.Centroid - centroid);
            var own = x * y * (piece.Ix - piece.Iy) + (x * x - y * y) * piece.Ixy;
            return own.QuarticMillimetres + piece.Area.SquareMillimetres * direction.Dot(offset) * direction.Cross(offset);
        }

        return Math.Abs(pieces.Sum(Product)) <= Alike * pieces.Sum(piece => (piece.Ix + piece.Iy).QuarticMillimetres);
    }
}
