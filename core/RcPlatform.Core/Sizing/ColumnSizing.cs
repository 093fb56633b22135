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

    internal override bool IsColumn => true;

    private protected override IEnumerable<BarChoice> Arrange(Section section, Requirement[] requirements)
    {
        yield return new BarChoice(section, Steel);

        // Each size gives its cages lightest first. They are made as they are reached, for most never are.
        var queue = new PriorityQueue<IEnumerator<BarSet>, (double Weight, int Count, int Size)>();
        void OfferNext(IEnumerator<BarSet> cages, int size)
        {
            if (cages.MoveNext())
            {
                queue.Enqueue(cages, (cages.Current.Weight, cages.Current.Count, size));
            }
        }

        for (int size = 0; size < Sizes.Count; size++)
        {
            var room = new BarRoom(section, this, Sizes[size]);
            if (2 * room.AxisDistance.mm < Length.Min(room.Bounds.Width, room.Bounds.Height))
            {
                OfferNext(Cages(section.Concrete, room).GetEnumerator(), size);
            }
        }

        while (queue.TryDequeue(out var cages, out var place))
        {
            yield return new BarChoice(section, Steel, cages.Current);
            OfferNext(cages, place.Size);
        }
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
        int fewestAcross = room.FewestAlong(width), mostAcross = room.MostAlong(width);
        int fewestUp = room.FewestAlong(height), mostUp = room.MostAlong(height);
        for (int both = fewestAcross + fewestUp; both <= mostAcross + mostUp; both++)
        {
            for (int across = Math.Max(fewestAcross, both - mostUp); across <= Math.Min(mostAcross, both - fewestUp); across++)
            {
                yield return Cage(across, both - across);
            }
        }

        BarSet Cage(int across, int up) =>
            new(room.Size, [2 * (across + up) - 4], () => BarPlacement.RoundBox(room.Bounds, room.AxisDistance, across, up))
            {
                Faces = (across, up),
                Room = room,
            };
    }

    private static IEnumerable<BarSet> OnCircle(BarRoom room)
    {
        double length = Math.PI * (room.Bounds.Width.Millimetres - 2 * room.AxisDistance);
        for (int count = Math.Max(FewestOnCircle, room.FewestAlong(length) - 1); count < room.MostAlong(length); count++)
        {
            yield return Cage(count);
        }

        BarSet Cage(int count) =>
            new(room.Size, [count], () => BarPlacement.OnCircle(room.Bounds, room.AxisDistance, count, default))
            {
                Where = "on a circle",
                Room = room,
            };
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
                yield return new BarSet(room.Size, [count], () => centres) { Where = "round the perimeter", Room = room };
            }
        }
    }
}
