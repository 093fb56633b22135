namespace RcPlatform;

/// <summary>
/// Sizes a cage of one diameter round a column. A rectangle or box gets any number of bars along its width and along its
/// height, a circle or ring six bars or more, and any other outline a bar at each corner and equal gaps between.
/// </summary>
public sealed record ColumnSizing : BarSizing
{
    private const int FewestOnCircle = 6;

    /// <summary>Rules for bars of this material, with this cover to their surface.</summary>
    public ColumnSizing(IMaterial steel, Length cover) : base(steel, cover, [12.mm, 14.mm, 16.mm, 20.mm, 25.mm, 28.mm, 32.mm])
    {
    }

    private protected override IEnumerable<BarChoice> Arrange(Section section, Requirement[] requirements)
    {
        var rooms = new Dictionary<double, BarRoom>();
        List<BarChoice> choices = [new(section, Steel)];
        foreach (var diameter in Diameters)
        {
            var room = rooms[diameter.Millimetres] = new BarRoom(section, this, diameter);
            if (2 * room.AxisDistance.mm < Length.Min(room.Bounds.Width, room.Bounds.Height))
            {
                choices.AddRange(Cages(section.Concrete, room).Select(cage => new BarChoice(section, Steel, cage)));
            }
        }

        return choices.Order(Comparer<BarChoice>.Create(BarChoice.LighterFirst))
            .Where(choice => choice.Groups.All(cage => Fits(cage.Centres, rooms[cage.Diameter])));
    }

    private static IEnumerable<BarSet> Cages(Shape[] outline, BarRoom room) => outline switch
    {
        [var shape] when BarPlacement.IsRound(shape) => OnCircle(room),
        [var shape] when new Shape([shape.Rings[0]]).Form is ShapeForm.Rectangle => RoundBox(room),
        _ => RoundOutline(outline, room),
    };

    private static IEnumerable<BarSet> RoundBox(BarRoom room)
    {
        double width = room.Bounds.Width.Millimetres - 2 * room.AxisDistance;
        double height = room.Bounds.Height.Millimetres - 2 * room.AxisDistance;
        for (int across = room.FewestAlong(width); across <= room.MostAlong(width); across++)
        {
            for (int up = room.FewestAlong(height); up <= room.MostAlong(height); up++)
            {
                yield return Cage(across, up);
            }
        }

        BarSet Cage(int across, int up) => new(
            room.Diameter, [2 * (across + up) - 4], $"({across} along the width, {up} along the height)",
            () => BarPlacement.RoundBox(room.Bounds, room.AxisDistance, across, up));
    }

    private static IEnumerable<BarSet> OnCircle(BarRoom room)
    {
        double length = Math.PI * (room.Bounds.Width.Millimetres - 2 * room.AxisDistance);
        for (int count = Math.Max(FewestOnCircle, room.FewestAlong(length) - 1); count < room.MostAlong(length); count++)
        {
            yield return Cage(count);
        }

        BarSet Cage(int count) => new(
            room.Diameter, [count], "on a circle", () => BarPlacement.OnCircle(room.Bounds, room.AxisDistance, count, default));
    }

    /// <summary>Starts from the widest spacing allowed, and closes it by a millimetre at a time.</summary>
    private static IEnumerable<BarSet> RoundOutline(Shape[] outline, BarRoom room)
    {
        int count = 0;
        for (double spacing = Math.Min(room.MaxPitch, room.Bounds.Diagonal); spacing >= room.MinPitch; spacing--)
        {
            var centres = BarPlacement.RoundOutline(outline, room.AxisDistance, spacing);
            if (centres.Length > count)
            {
                count = centres.Length;
                yield return new BarSet(room.Diameter, [count], "round the perimeter", () => centres);
            }
        }
    }

    private static bool Fits(Vertex[] centres, BarRoom room)
    {
        double least = Math.Pow(room.MinPitch - BarRoom.Slack, 2);
        for (int i = 0; i < centres.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                var gap = centres[i] - centres[j];
                if (gap.Dot(gap) < least)
                {
                    return false;
                }
            }
        }

        return centres.All(room.Admits);
    }
}
