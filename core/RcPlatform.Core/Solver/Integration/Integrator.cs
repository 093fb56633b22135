using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>A section's forces and tangent for a strain plane, with no mesh and no allocation.</summary>
internal sealed class Integrator
{
    private readonly PointAreas[] _groups;

    public Integrator(Section section, Frame frame)
    {
        Regions = Array.ConvertAll(section.PartArray, part => new Region(part, frame));
        var groups = new List<PointAreas>();
        foreach (var bars in section.BarArray.GroupBy(bar => (object)bar.Law, ReferenceEqualityComparer.Instance))
        {
            groups.Add(new([.. bars], frame));
        }

        foreach (var bars in section.DeductsBars ? section.BarArray.GroupBy(section.PartAround) : [])
        {
            groups.Add(new([.. bars], frame, displaced: bars.Key));
        }

        _groups = [.. groups];
        foreach (var part in section.PartArray)
        {
            LockedInLoad += Math.Abs(LawTable.Of(part.Law).At(part.InitialStrain).Stress) * frame.Share(part.Shape.Area);
            Strength += LawTable.Of(part.Law).Strength * frame.Share(part.Shape.Area);
        }

        foreach (var bar in section.BarArray)
        {
            LockedInLoad += Math.Abs(LawTable.Of(bar.Law).At(bar.InitialStrain).Stress) * frame.Share(bar.Area);
            Strength += LawTable.Of(bar.Law).Strength * frame.Share(bar.Area);
        }
    }

    public Region[] Regions { get; }

    /// <summary>The size of the forces that the section can carry.</summary>
    public double Strength { get; }

    /// <summary>The size of the forces from initial strains, which bring their rounding into every resultant.</summary>
    public double LockedInLoad { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Triple Forces(Triple plane, out Tangent tangent)
    {
        var sums = new Sums(plane);
        foreach (var region in Regions)
        {
            region.AddTo(ref sums);
        }

        foreach (var group in _groups)
        {
            group.AddTo(ref sums);
        }

        return sums.Total(out tangent);
    }

    /// <summary>One part's share, less what bars displace.</summary>
    public Triple Forces(Triple plane, Part part)
    {
        var sums = new Sums(plane);
        Array.Find(Regions, region => region.Part == part)!.AddTo(ref sums);
        Array.Find(_groups, group => group.Displaced == part)?.AddTo(ref sums);
        return sums.Total(out _);
    }
}
