namespace RcPlatform;

/// <summary>How a section's bars lie: their gaps and covers, their spacing along the faces, and which the links hold.</summary>
public sealed class BarArrangement
{
    private readonly MemberGeometry _member;
    private Length? _greatestSpacing, _farthestFromHeld;

    internal BarArrangement(MemberGeometry member)
    {
        _member = member;
        var closed = member.Section.Links?.Closed ?? [];
        (LinkCorners, EmptyCorners) = (closed.Sum(link => link.Corners), closed.Sum(link => link.EmptyCorners));
    }

    /// <summary>The least clear gap for each size of bar and each row. Bars that touch count as one bundle.</summary>
    public IReadOnlyList<BarGap> Gaps => field ??= WithoutTrialLinks?.Gaps ?? BarBundle.Gaps(Bundles, _member.Section);

    /// <summary>The bars that have a diameter, with those that touch taken together.</summary>
    public IReadOnlyList<BarBundle> Bundles => field ??= WithoutTrialLinks?.Bundles ?? BarBundle.AllOf(_member.Section);

    /// <summary>The faces of the outline, or of its web; none for a round one.</summary>
    public IReadOnlyList<Face> Faces => field ??= _member.Cage is { Circle: null } cage
        ? [.. cage.Outline.Select((_, edge) => new Face(cage, edge, Held))]
        : [];

    /// <summary>The greatest distance between neighbouring bars along any face, or round a circle.</summary>
    public Length GreatestSpacing => _greatestSpacing ??= _member.Cage is { Circle: var (centre, _) } cage
        ? SpacingRound(cage, centre)
        : Faces.Select(face => face.Row.GreatestSpacing).DefaultIfEmpty().Max();

    /// <summary>The corners of the closed links; none in a hoop.</summary>
    public int LinkCorners { get; }

    /// <summary>Those of them that have no bar.</summary>
    public int EmptyCorners { get; }

    /// <summary>The greatest distance from an ordinary bar inside the links to a held one, between centres.</summary>
    public Length FarthestFromHeld => _farthestFromHeld ??= _member.Section.Cages.SelectMany(cage => cage.Bars)
        .Where(bar => bar.InitialStrain >= 0)
        .Select(bar => Held.Select(held => (held.Centre - bar.Centre).Length).DefaultIfEmpty(double.PositiveInfinity).Min().mm)
        .DefaultIfEmpty().Max();

    private BarArrangement? WithoutTrialLinks => _member.WithoutTrialLinks?.Arrangement;

    private IReadOnlyList<Bar> Held => _member.Section.Links?.HeldBars ?? [];

    private static Length SpacingRound(Cage cage, Vertex centre)
    {
        var outer = cage.Bars.Where(bar => cage.Depth(bar.Centre) - bar.Radius <= cage.BarCover + Cage.Reach);
        Vertex[] spokes = [.. outer.Select(bar => bar.Centre - centre)];
        double[] angles = [.. spokes.Select(spoke => Math.Atan2(spoke.X, spoke.Y)).Order()];
        if (angles.Length == 0)
        {
            return default;
        }

        double widest = angles.Zip(angles.Skip(1).Append(angles[0] + Math.Tau), (from, to) => to - from).Max();
        return (widest * spokes.Max(spoke => spoke.Length)).mm;
    }
}
