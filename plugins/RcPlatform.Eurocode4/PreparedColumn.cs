using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>All that depends on the section alone, worked out once for every load and length.</summary>
internal sealed class PreparedColumn
{
    private static readonly ConditionalWeakTable<Section, PreparedColumn> Prepared = [];

    private PreparedColumn(Section section)
    {
        Drawn = CompositeReader.Read(section);
        Scope = new Scope(Drawn);
        OwnFrame = new(Drawn.Up, new(Scope.Counted, Axis.Y), new(Scope.Counted, Axis.Z));
        IsRound = Drawn.Profile.Form is ShapeForm.Ring && ColumnBars.AreAlikeAllRound(Drawn.Bars);
        OtherCodes =
        [
            .. section.Bars.Select(bar => bar.Material).Append(Drawn.Concrete)
                .Where(material => material.DesignCode is not (null or "EN 1992-1-1")),
        ];
        General = section.DeductingBars()
            .WithLaws(material => (material is Ec4Steel ? Drawn.Steel : material).Law(Purpose.Ultimate));
    }

    public Composite Drawn { get; }

    public Scope Scope { get; }

    public ColumnFrame OwnFrame { get; }

    /// <summary>Whether it is a round tube that is as stiff in every direction.</summary>
    public bool IsRound { get; }

    /// <summary>The materials that are not those of the Eurocodes.</summary>
    public IMaterial[] OtherCodes { get; }

    /// <summary>The section for plane sections, with its materials' own design laws and strain limits.</summary>
    public Section General { get; }

    public static PreparedColumn Of(Section section) => Prepared.GetValue(section, own => new(own));

    /// <summary>For a round section: the axes in which a moment in this direction acts about y-y alone.</summary>
    public ColumnFrame FrameAlong(Angle direction)
    {
        if (Scope.Counted.Bars.Length == 0 || direction == Drawn.Up)
        {
            return OwnFrame with { Up = direction };
        }

        var turned = Scope.Counted with { Bars = ColumnBars.Turned(Scope.Counted.Bars, direction - Drawn.Up) };
        return new(direction, OwnFrame.CurveY.WithBarsOf(turned), OwnFrame.CurveZ.WithBarsOf(turned));
    }
}
