namespace RcPlatform;

/// <summary>
/// Sizes rows of bars at the bottom and the top of any outline, one diameter to a face. A face that some load's Mx
/// stretches is never left without bars, unless <see cref="Faces"/> rules it out.
/// </summary>
public sealed record BeamSizing : BarSizing
{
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
        if (hasBars || !isStretched)
        {
            choices.Add(new BarChoice(section, Steel));
        }

        foreach (var diameter in Diameters)
        {
            foreach (var group in new FaceRows(new BarRoom(section, this, diameter), this, inwards).Groups())
            {
                choices.Add(new BarChoice(section, Steel, group));
            }
        }

        choices.Sort(BarChoice.LighterFirst);
        return choices;
    }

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
            if (pair.Groups is not [var lower, var upper]
                || upper.Centres[^1].Y - lower.Centres[^1].Y >= BarRoom.Pitch(this, lower.Diameter, upper.Diameter))
            {
                yield return pair;
            }
        }
    }
}
