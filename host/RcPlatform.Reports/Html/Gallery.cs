namespace RcPlatform;

/// <summary>A report's figures: it numbers them, shows each only once, and says so where one cannot be made.</summary>
internal sealed class Gallery(UnitSystem units)
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<Section, Drawn> _sections = [];

    /// <summary>How many figures and tables could not be made.</summary>
    public int Omissions { get; private set; }

    /// <summary>A script's figure, across the page.</summary>
    public Markup Show(Figure figure) => Attempt.Or(
        () => Place([Draw(figure, wide: true)]), cause => Missing($"The figure '{figure.Title}'", cause));

    /// <summary>A check's figures, side by side.</summary>
    public Markup Show(IReadOnlyList<Figure> figures)
    {
        var notes = new Markup();
        Drawn? Note(string cause)
        {
            notes.Add(Missing("A figure", cause));
            return null;
        }

        return $"{Place([.. Attempt.Each(figures, figure => Draw(figure, wide: false), Note).OfType<Drawn>()])}{notes}";
    }

    /// <summary>Figures that checks will refer to. One that cannot be drawn is left for its check to note.</summary>
    public Markup ShowAhead(IReadOnlyList<Figure> figures) =>
        Place([.. Attempt.Each<Figure, Drawn?>(figures, figure => Draw(figure, wide: false), _ => null).OfType<Drawn>()]);

    /// <summary>A check's section. Many checks may share one, so it is drawn once.</summary>
    public Markup ShowSection(Section section) => Attempt.Or(
        () => Place([DrawOnce(section)]), cause => Missing("The drawing of the section", cause));

    public Markup Missing(string what, string cause)
    {
        Omissions++;
        return $"<p class=\"warning\">{what} could not be made: {cause}</p>\n";
    }

    private Drawn Draw(Figure figure, bool wide)
    {
        string title = units.Convert(figure.Title);
        return new(title, Drawing.Of(figure, wide, units).Inline(title));
    }

    private Drawn DrawOnce(Section section) => _sections.TryGetValue(section, out var drawn)
        ? drawn
        : _sections[section] = Draw(new SectionFigure("The section", section), wide: false);

    private Markup Place(Drawn[] figures)
    {
        var (fresh, earlier) = (new Markup(), new Dictionary<int, Markup>());
        int before = _numbers.Count;
        foreach (var (title, svg) in figures)
        {
            string key = svg.ToString();
            if (!_numbers.TryGetValue(key, out int number))
            {
                _numbers[key] = number = _numbers.Count + 1;
                fresh.Add($"<figure id=\"figure-{number}\">{svg}");
                fresh.Add($"<figcaption><b>Figure {number}.</b> {title}</figcaption></figure>\n");
            }
            else if (number <= before)
            {
                earlier[number] = $"{title}: see <a href=\"#figure-{number}\">figure&#160;{number}</a>.";
            }
        }

        Markup shown = _numbers.Count == before ? Markup.None : $"<div class=\"figures\">{fresh}</div>";
        return earlier.Count == 0 ? shown : $"<p class=\"earlier\">{Markup.Join(" ", earlier.Values)}</p>{shown}";
    }

    private sealed record Drawn(string Title, Markup Svg);
}
