namespace RcPlatform;

/// <summary>The links that fit round one choice of bars. Each comes as the section with those links.</summary>
internal sealed class LinkOptions
{
    /// <summary>A closed link's own legs, each way.</summary>
    private const int OwnLegs = 2;

    private readonly LinkRange _range;
    private readonly Section _bars;
    private readonly int _mostAlongY, _mostAlongX;

    public LinkOptions(LinkRange range, Section bars)
    {
        (_range, _bars) = (range, bars);
        var axes = OutlineForm.Of(bars.Concrete[0]).Axes;
        (_mostAlongY, _mostAlongX) = (MostLegs(axes.Y), range.HasLegsAlongX ? MostLegs(axes.X) : OwnLegs);
    }

    /// <summary>Why the last links that did not fit, did not.</summary>
    public string? Misfit { get; private set; }

    /// <summary>The thickest links that fit, at the closest spacing and with the most legs; null if none fit.</summary>
    public Section? Strongest()
    {
        foreach (var size in _range.Sizes)
        {
            var fullest = Links.Closed(size, _range.Spacings[0], _mostAlongY, _mostAlongX);
            if ((Place(fullest) ?? WithLegsThatFit(size)) is { } linked)
            {
                return linked;
            }
        }

        return null;
    }

    /// <summary>Some links that differ from the strongest in one respect: their size, their spacing, or their legs.</summary>
    public IEnumerable<Section> WeakerThan(LinkLayout strongest)
    {
        var (size, spacing, alongY, alongX) = (strongest.Size, strongest.Spacing, strongest.LegsAlongY, strongest.LegsAlongX);
        var nextAndMiddle = _range.Spacings.Skip(1).Take(1).Append(_range.Spacings[_range.Spacings.Length / 2]);
        LinkLayout[] weaker =
        [
            .. _range.Sizes.Select(other => Links.Closed(other, spacing, alongY, alongX)),
            .. nextAndMiddle.Select(other => Links.Closed(size, other, alongY, alongX)),
            Links.Closed(size, spacing),
        ];
        return weaker.Distinct().Where(links => links != strongest).Select(Place).OfType<Section>();
    }

    /// <summary>All links, by their steel per length.</summary>
    public IEnumerable<Section> LighterFirst() =>
        from pattern in Patterns(mostSteel: () => null)
        from spacing in _range.Spacings
        orderby pattern.SteelAt(spacing)
        select pattern.At(spacing);

    /// <summary>The patterns that fit and at their widest spacing keep within some steel, which may fall meanwhile.</summary>
    public IEnumerable<LinkPattern> Patterns(Func<Area?> mostSteel)
    {
        var widest = _range.Spacings[^1];
        var queue = new Queue<LinkLayout>(_range.Sizes.Reverse().Select(size => Links.Closed(size, widest)));
        while (queue.TryDequeue(out var layout))
        {
            // More legs would neither fit better nor weigh less.
            if (Place(layout)?.Links is not { } placed || placed.SteelPerLength > mostSteel())
            {
                continue;
            }

            yield return new LinkPattern(_bars, placed);
            foreach (var fuller in WithOneMoreLeg(layout))
            {
                queue.Enqueue(fuller);
            }
        }
    }

    /// <summary>Each pattern is reached once: legs along x are added first, and then those along y.</summary>
    private IEnumerable<LinkLayout> WithOneMoreLeg(LinkLayout links)
    {
        if (links.LegsAlongY < _mostAlongY)
        {
            yield return links with { LegsAlongY = links.LegsAlongY + 1 };
        }

        if (links.LegsAlongY == OwnLegs && links.LegsAlongX < _mostAlongX)
        {
            yield return links with { LegsAlongX = links.LegsAlongX + 1 };
        }
    }

    /// <summary>Where a hole or a steel shape is in the way of some legs: as many as fit.</summary>
    private Section? WithLegsThatFit(BarSize size)
    {
        var linked = Place(Links.Closed(size, _range.Spacings[0]));
        while (linked?.Links!.Layout is { } links && links.LegsAlongY < _mostAlongY
            && Place(links with { LegsAlongY = links.LegsAlongY + 1 }) is { } fuller)
        {
            linked = fuller;
        }

        while (linked?.Links!.Layout is { } links && links.LegsAlongX < _mostAlongX
            && Place(links with { LegsAlongX = links.LegsAlongX + 1 }) is { } fuller)
        {
            linked = fuller;
        }

        return linked;
    }

    /// <summary>A leg needs a bar at each end, so there are no more than the sparser of those two rows has bars.</summary>
    private int MostLegs(Vertex along)
    {
        if (_bars.Cages is not [{ Circle: null }, ..] cages)
        {
            return OwnLegs;
        }

        int InRow(Cage cage, Vertex outwards) => new BarRow(cage.Bars, outwards).Bars.Count;
        int bars = cages.Min(cage => Math.Min(InRow(cage, along), InRow(cage, -1 * along)));
        return Math.Clamp(bars, OwnLegs, _range.MaxLegs);
    }

    private Section? Place(LinkLayout links)
    {
        try
        {
            return _bars.WithTrialLinks(_range.Steel, links);
        }
        catch (InputException misfit)
        {
            Misfit = misfit.Message;
            return null;
        }
    }
}
