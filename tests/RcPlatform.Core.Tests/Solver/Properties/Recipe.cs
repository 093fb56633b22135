namespace RcPlatform.Tests.Solver;

/// <summary>A section as plain data, so that the tests can transform it and compute with it on their own.</summary>
internal sealed record Recipe(string Name, Recipe.Piece[] Pieces, Recipe.Point[] Points, bool Deducts)
{
    public IEnumerable<MaterialLaw> AllLaws =>
        Pieces.Select(piece => piece.Law).Concat(Points.Select(point => point.Law)).Distinct();

    public bool Softens => AllLaws.Any(law => law.Name.StartsWith('~'));

    /// <summary>A point of displaced concrete that crosses a stress block's edge makes the forces jump backwards.</summary>
    public bool DeductsAJump => Deducts && AllLaws.Any(law => law.Name.StartsWith('!'));

    public Section Build()
    {
        var section = Section.Of(Pieces[0].Shape, Pieces[0].Law, Pieces[0].Initial);
        foreach (var (shape, law, initial, isSteel) in Pieces.Skip(1))
        {
            section = isSteel ? section.WithSteel(law, shape, initial) : section.WithPart(law, shape, initial);
        }

        section = Points.Aggregate(
            section, (sum, bar) => sum.WithBars(bar.Law, Bars.At(bar.X.mm, bar.Y.mm, bar.Area.mm2), bar.Initial));
        return Deducts ? section.DeductingBars() : section;
    }

    /// <summary>Mirrored or not, then turned anticlockwise, then moved.</summary>
    public Recipe Placed(bool mirror, Angle turn, double x, double y)
    {
        Point Place(Point bar)
        {
            double across = mirror ? -bar.X : bar.X;
            return bar with { X = x + across * turn.Cos - bar.Y * turn.Sin, Y = y + across * turn.Sin + bar.Y * turn.Cos };
        }

        return this with
        {
            Pieces = [.. Pieces.Select(
                piece => piece with { Shape = (mirror ? piece.Shape.Mirrored() : piece.Shape).Rotated(turn).Moved(x.mm, y.mm) })],
            Points = [.. Points.Select(Place)],
        };
    }

    public Recipe Reordered() => this with
    {
        Pieces = [.. Pieces.Reverse().OrderBy(piece => piece.IsSteel)],
        Points = [.. Points.Reverse()],
    };

    public override string ToString() =>
        $"{Name}, {Points.Length} bars{(Deducts ? ", net" : "")}: {string.Join("; ", AllLaws.Select(law => law.Name))}";

    internal sealed record Piece(Shape Shape, MaterialLaw Law, double Initial = 0, bool IsSteel = false);

    internal sealed record Point(double X, double Y, double Area, MaterialLaw Law, double Initial = 0);
}
