namespace RcPlatform.Methods;

/// <summary>Bars of one size: one in each corner of a rectangle, and more along the two faces that the forces stretch.</summary>
internal sealed record CornerLayout(Section Plain, IMaterial Steel, Length Diameter, Length AxisDistance, Forces Forces)
{
    /// <summary>The bars on the face that Mx stretches, with its two corners.</summary>
    public int AlongWidth { get; init; } = 2;

    /// <summary>The bars on the face that My stretches, with its two corners.</summary>
    public int AlongHeight { get; init; } = 2;

    public int Count => AlongWidth + AlongHeight;

    public Area Area => Count * OneBar;

    /// <summary>ΣØ², which is exact for whole diameters, so that equal areas tie.</summary>
    public Area Weight => Count * Diameter * Diameter;

    /// <summary>All bars over b·dh, where h is the longer side.</summary>
    public double Ratio => Area / (Plain.Gross.Area - Length.Min(Plain.Bounds.Width, Plain.Bounds.Height) * AxisDistance);

    /// <summary>Whether each bar has its diameter of cover, and its diameter and 20 mm clear of the next.</summary>
    public bool Fits =>
        AxisDistance >= 1.5 * Diameter && HasRoom(Plain.Bounds.Width, AlongWidth) && HasRoom(Plain.Bounds.Height, AlongHeight);

    private Area OneBar => Math.PI / 4 * Diameter * Diameter;

    /// <summary>The layout with at least these areas on the two faces.</summary>
    public CornerLayout Providing(Area forMx, Area forMy) => this with
    {
        AlongWidth = Math.Max(2, (int)Math.Ceiling(forMx / OneBar)),
        AlongHeight = Math.Max(2, (int)Math.Ceiling(forMy / OneBar)),
    };

    /// <summary>Every layout of this diameter that fits. A face that no moment stretches keeps its two corners alone.</summary>
    public IEnumerable<CornerLayout> All()
    {
        IEnumerable<int> Counts(Moment moment, Length side) => SkewRectangle.Counts(moment, Forces)
            ? Enumerable.Range(2, int.MaxValue - 2).TakeWhile(count => HasRoom(side, count))
            : [2];
        return
            from alongWidth in Counts(Forces.Mx, Plain.Bounds.Width)
            from alongHeight in Counts(Forces.My, Plain.Bounds.Height)
            let layout = this with { AlongWidth = alongWidth, AlongHeight = alongHeight }
            where layout.Fits
            select layout;
    }

    public Section Build()
    {
        var box = Plain.Bounds;
        var (left, right) = (box.Left + AxisDistance, box.Right - AxisDistance);
        var (bottom, top) = (box.Bottom + AxisDistance, box.Top - AxisDistance);
        var (x, y) = (Forces.My >= default(Moment) ? left : right, Forces.Mx >= default(Moment) ? bottom : top);
        var between = Between(left, right, AlongWidth).Select(at => Bars.At(at, y, Diameter))
            .Concat(Between(bottom, top, AlongHeight).Select(at => Bars.At(x, at, Diameter)));
        return between.Aggregate(
            Plain.WithBars(Steel, Bars.Corners(Diameter, AxisDistance)), (sum, bar) => sum.WithBars(Steel, bar));
    }

    public override string ToString() =>
        $"{Count} Ø{Notation.Number(Diameter / 1.mm)}: {AlongWidth} on the face that Mx stretches and {AlongHeight} on the face "
        + "that My stretches, which share a corner, and one in the opposite corner";

    private static IEnumerable<Length> Between(Length from, Length to, int count) =>
        Enumerable.Range(1, count - 2).Select(i => from + (to - from) * i / (count - 1));

    private bool HasRoom(Length side, int count) =>
        (side - 2 * AxisDistance) / (count - 1) - Diameter >= Length.Max(Diameter, 20.mm);
}
