namespace RcPlatform;

/// <summary>
/// Sizes rows of bars at the bottom and the top of any outline, one diameter to a face. A face that some load's Mx
/// stretches is never left without bars, nor is either face where links are chosen, unless <see cref="Faces"/> rules it out.
/// </summary>
public sealed record BeamSizing : BarSizing
{
    /// <summary>A bar this near to where a corner bar would lie, in mm, serves as one.</summary>
    private const double CornerReach = 25;

    /// <summary>Rules for bars of this material, with this cover to their surface.</summary>
    public BeamSizing(IMaterial steel, Length cover)
        : base(steel, cover, [10.mm, 12.mm, 14.mm, 16.mm, 20.mm, 25.mm, 28.mm, 32.mm])
    {
    }

    /// <summary>Where bars may be added: both faces by default.</summary>
    public BeamFaces Faces
    {
        get;
        init => field = (BeamFaces)Require.Between((int)value, 0, (int)BeamFaces.Top, nameof(Faces));
    }

    /// <summary>The most rows to add at a face, from 1 to 10; two by default. A row is filled before the next is begun.</summary>
    public int MaxLayers { get; init => field = (int)Require.Between(value, 1, 10, nameof(MaxLayers)); } = 2;

    /// <summary>The fewest bars of a row in each web: two by default, and one for narrow ribs.</summary>
    public int MinBarsPerRow { get; init => field = (int)Require.Between(value, 1, 100, nameof(MinBarsPerRow)); } = 2;

    internal override bool IsColumn => false;

    private protected override IEnumerable<BarChoice> Arrange(Section section, Requirement[] requirements)
    {
        var bottom = AtFace(section, BeamFaces.Bottom, requirements);
        var top = AtFace(section, BeamFaces.Top, requirements);
        return Faces switch
        {
            BeamFaces.Bottom => bottom,
            BeamFaces.Top => top,
            _ => Pairs(bottom, top),
        };
    }

    private List<BarChoice> AtFace(Section section, BeamFaces face, Requirement[] requirements)
    {
        var choices = new List<BarChoice>();
        if (Faces != BeamFaces.Both && Faces != face)
        {
            return choices;
        }

        int inwards = face == BeamFaces.Bottom ? 1 : -1;
        bool isStretched = requirements.Any(each => each.Loads.Any(load => inwards * load.Mx.NewtonMillimetres > 0));
        bool hasBars = section.BarArray.Any(bar => inwards * (section.Bounds.Centre.Y - bar.Centre.Y) > 0);
        if (hasBars || !(isStretched || LinkSteel is not null))
        {
            choices.Add(new BarChoice(section, Steel));
        }

        foreach (var size in Sizes)
        {
            choices.AddRange(Groups(section, size, inwards).Select(group => new BarChoice(section, Steel, group)));
        }

        choices.Sort(BarChoice.LighterFirst);
        return choices;
    }

    /// <summary>
    /// Links need a bar in each corner. So at a flange the bars lie within the web, or are spread over the flange in a number
    /// that brings one to each corner.
    /// </summary>
    private List<BarSet> Groups(Section section, BarSize size, int inwards)
    {
        var spread = new FaceRows(new BarRoom(section, this, size), this, inwards).Groups();
        bool hasFlanges = LinkSteel is not null && section.Cages is [{ Circle: null }, ..]
            && OutlineForm.Of(section.Concrete[0]).Convex is null;
        if (!hasFlanges)
        {
            return spread;
        }

        var inWeb = new FaceRows(new BarRoom(section, this, size, withinLinks: true), this, inwards).Groups();
        var corners = inWeb.Count > 0 ? inWeb[0].Centres : [];
        bool IsNew(BarSet group) => !inWeb.Exists(other => other.Centres.SequenceEqual(group.Centres));
        bool FillsCorners(BarSet group) => corners.All(corner => group.Centres.Any(centre =>
            (centre - corner).Length <= CornerReach && section.Cages.Any(cage => cage.Depth(centre) >= Cover.Millimetres)));
        return [.. inWeb, .. spread.Where(group => FillsCorners(group) && IsNew(group)).Select(group => group.InFlange())];
    }

    private bool AreApart(BarSet lower, BarSet upper) =>
        upper.Centres[^1].Y - lower.Centres[^1].Y
            >= BarRoom.Pitch(this, lower.Size.Diameter.Millimetres, upper.Size.Diameter.Millimetres);

    /// <summary>Each bottom with each top, lightest first. Pairs are made as they are reached, for most never are.</summary>
    private IEnumerable<BarChoice> Pairs(List<BarChoice> bottoms, List<BarChoice> tops)
    {
        var queue = new PriorityQueue<(int Bottom, int Top), BarChoice>(Comparer<BarChoice>.Create(BarChoice.LighterFirst));
        void Offer(int bottom, int top)
        {
            if (top < tops.Count)
            {
                queue.Enqueue((bottom, top), bottoms[bottom].With(tops[top]));
            }
        }

        for (int bottom = 0; bottom < bottoms.Count; bottom++)
        {
            Offer(bottom, 0);
        }

        while (queue.TryDequeue(out var at, out var pair))
        {
            Offer(at.Bottom, at.Top + 1);
            if (pair.Groups is not [var lower, var upper] || AreApart(lower, upper))
            {
                yield return pair;
            }
        }
    }
}
