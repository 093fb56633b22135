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
        (CurveY, CurveZ) = (new(Scope.Counted, Axis.Y), new(Scope.Counted, Axis.Z));
        General = section.DeductingBars()
            .WithLaws(material => (material is Ec4Steel ? Drawn.Steel : material).Law(Purpose.Ultimate));
    }

    public Composite Drawn { get; }

    public Scope Scope { get; }

    public PlasticCurve CurveY { get; }

    public PlasticCurve CurveZ { get; }

    /// <summary>The section for plane sections, with its materials' own design laws and strain limits.</summary>
    public Section General { get; }

    public static PreparedColumn Of(Section section) => Prepared.GetValue(section, own => new(own));
}
