namespace RcPlatform.Tests.Solver;

/// <summary>
/// Sections of every kind: concave, hollow, thin, unsymmetric, plain, heavily reinforced, prestressed, composite, far away.
/// </summary>
internal static class RandomSections
{
    public static Recipe Section(this Random random)
    {
        var (b, h) = (random.Spread(150, 1500).mm, random.Spread(150, 1500).mm);
        var thickness = random.Between(0.04, 0.3) * Length.Min(b, h);
        var (name, shape) = random.Next(41) switch
        {
            < 14 => ("rectangle", Shape.Rectangle(b, h)),
            < 17 => ("wall", Shape.Rectangle(b, b * random.Spread(8, 80))),
            < 22 => ("T", Shape.TSection(h, b, thickness, random.Between(0.1, 0.6) * b)),
            < 26 => ("L", Shape.LSection(b, h, thickness, random.Between(0.05, 0.5) * h)),
            < 28 => ("I", Shape.ISection(h, b, thickness, thickness)),
            < 31 => ("box", Shape.Box(b, h, thickness)),
            < 37 => ("star", random.Star(b, h)),
            < 40 => ("holed star", random.Star(b, h, corners: 9).WithHole(Shape.Rectangle(b / 12, h / 9).Moved(b / 40))),
            _ => ("round", random.Next(2) == 0 ? Shape.Circle(b) : Shape.Ring(b, thickness)),
        };

        List<Recipe.Piece> pieces = [new(shape, random.Concrete(), random.Next(12) == 0 ? random.Between(-5e-5, 3e-4) : 0)];
        if (name == "rectangle" && random.Next(2) == 0)
        {
            (name, var added) = random.Composite(b, h);
            pieces.Add(added);
        }

        var recipe = new Recipe(name, [.. pieces], [.. random.Reinforcement(pieces)], Deducts: random.Next(5) == 0);
        return random.Next(4) > 0
            ? recipe
            : recipe.Placed(false, random.Between(0, 360).deg, random.Between(-1e5, 1e5), random.Between(-1e5, 1e5));
    }

    private static Shape Star(this Random random, Length b, Length h, int corners = 0)
    {
        int count = corners > 0 ? corners : random.Next(3, 14);
        return Shape.Polygon(Enumerable.Range(0, count).Select(i =>
        {
            var (angle, radius) = ((360 * (i + random.Between(0, 0.45)) / count).deg, random.Between(0.15, 0.6));
            return (radius * angle.Cos * b, radius * angle.Sin * h);
        }).ToList());
    }

    private static (string Name, Recipe.Piece Piece) Composite(this Random random, Length b, Length h)
    {
        var plate = Length.Min(b, h) * random.Between(0.01, 0.06);
        double initial = random.OneOf(0, random.Between(-5e-4, 5e-4));
        return random.Next(4) switch
        {
            0 => ("encased", new(Shape.ISection(0.6 * h, 0.6 * b, plate, 1.5 * plate).Moved(y: random.OneOf(0, 0.1) * h),
                random.Steel(), initial, true)),
            1 => ("filled", new(Shape.Box(b + 2 * plate, h + 2 * plate, plate), random.Steel(), initial, true)),
            2 => ("plated", new(Shape.Rectangle(b / 2, plate).Moved(y: -(h + plate) / 2), random.Steel(), initial, true)),
            _ => ("topped", new(Shape.Rectangle(2 * b, h / 4).Moved(y: 5 * h / 8), random.Concrete(), initial / 10)),
        };
    }

    private static List<Recipe.Point> Reinforcement(this Random random, List<Recipe.Piece> pieces)
    {
        var (shape, steel) = (pieces[0].Shape, random.Steel());
        var box = shape.Bounds;
        (double X, double Y) At(double x, double y) => ((box.Left + x * box.Width) / 1.mm, (box.Bottom + y * box.Height) / 1.mm);
        bool Fits((double X, double Y) at) => shape.DepthOf(at.X.mm, at.Y.mm) > 1.mm
            && pieces.All(piece => !piece.IsSteel || piece.Shape.DepthOf(at.X.mm, at.Y.mm) < -1.mm);
        IEnumerable<(double X, double Y)> Anywhere(int count) =>
            Enumerable.Range(0, 60 * count).Select(_ => At(random.NextDouble(), random.NextDouble())).Where(Fits).Take(count);

        double edge = random.Between(0.03, 0.2);
        double[] grid = [edge, 0.5, 1 - edge];
        var places = (random.Next(10) switch
        {
            0 => [],
            1 => Anywhere(1),
            2 => random.OneOf(grid.Select(x => At(x, edge)), grid.Select(y => At(0.5, y)), [At(0.5, edge)]),
            < 6 => grid.SelectMany(x => grid.Where(y => x != 0.5 || y != 0.5).Select(y => At(x, y))),
            _ => Anywhere(random.Next(2, 20)),
        }).Where(Fits).ToList();

        double area = shape.Area / 1.mm2 * random.Spread(0.0005, 0.12) / Math.Max(places.Count, 1);
        var other = random.Next(6) == 0 ? random.Steel() : steel;
        var bars = places.Select((at, i) => new Recipe.Point(at.X, at.Y, area, i % 3 == 2 ? other : steel)).ToList();
        if (random.Next(6) == 0)
        {
            var (strand, prestrain) = (random.Strand(), -random.Between(0.002, 0.006));
            bars.AddRange(Anywhere(random.Next(1, 4)).Select(
                at => new Recipe.Point(at.X, at.Y, shape.Area / 1.mm2 * random.Spread(0.0002, 0.002), strand, prestrain)));
        }

        return bars;
    }
}
