namespace RcPlatform;

/// <summary>
/// Every material of a report's checks, once: its values, the steps that checks record for it, and its laws. The checks
/// refer to it by number.
/// </summary>
internal sealed class MaterialList
{
    private const string AllMaterials = "Materials", LawTitle = "Stress-strain law: ";

    private static readonly string[] MaterialWords = ["Concrete ", "Bars ", "Links ", "Steel ", "Tendons ", "Material "];

    private readonly OrderedDictionary<string, Item> _items = [];
    private readonly List<List<Item>> _itemsOfCheck = [];
    private readonly List<Figure> _laws = [];
    private readonly UnitSystem _units;

    public MaterialList(IEnumerable<CheckResult> results, UnitSystem units)
    {
        _units = units;
        foreach (var result in results)
        {
            Add(result);
        }
    }

    /// <summary>Whether steps are about materials alone: "Materials", or a heading such as "Concrete C30/37".</summary>
    public static bool Takes(StepBlock block, Section section) =>
        !block.Judges && (block.Heading == AllMaterials || NameIn(block.Heading, section) is not null);

    /// <summary>The materials of a check, each with its number in the list.</summary>
    public Markup UsedBy(int check) => Markup.Join(
        ", ",
        _itemsOfCheck[check - 1]
            .Select(Markup (item) => $"{_units.Convert(item.Name)}&#160;(<a href=\"#{item.Id}\">{item.Id}</a>)"));

    public Markup ToMarkup(Gallery gallery) => _items.Count == 0 ? Markup.None : $"""
        <section id="materials">
        <h2>Materials</h2>
        {_items.Values.Select(Describe)}{gallery.ShowAhead(_laws)}
        </section>
        """;

    private static IEnumerable<(IMaterial Material, BarSize? Size)> UsesIn(Section section) =>
        section.Parts.Select(part => (part.Material, (BarSize?)null))
            .Concat(section.Bars.Select(bar => (bar.Material, bar.Size)))
            .Concat(section.Links is { } links ? [(links.Material, links.Layout.Size)] : []).Distinct();

    /// <summary>The material that a heading is about. A class may have other values for other diameters.</summary>
    private static Item? Owner(string heading, Item[] namesakes)
    {
        string[] words = heading.Split(' ', ',');
        bool IsNamed(BarSize size) => words.Contains(size.Name);
        Item[] owners = namesakes.Length == 1 ? namesakes : [.. namesakes.Where(item => item.Sizes.Any(IsNamed))];
        return owners is [var only] ? only : null;
    }

    /// <summary>The material that a heading names; of A500 and A500C, the longer that fits.</summary>
    private static string? NameIn(string heading, Section section) => (
        from word in MaterialWords
        from use in UsesIn(section)
        where heading.StartsWith(word + use.Material.Name, StringComparison.Ordinal)
        select use.Material.Name).MaxBy(name => name.Length);

    private string Title(Item item)
    {
        bool hasNamesakes = _items.Values.Count(other => other.Name == item.Name) > 1;
        var sizes = hasNamesakes ? item.Sizes.OrderBy(size => size.Diameter).Select(size => size.Name) : [];
        return _units.Convert(string.Join(", ", sizes.Prepend(item.Name)));
    }

    private Markup Describe(Item item)
    {
        Markup Working(KeyValuePair<string, Working> each) => item.Workings.Count == 1
            ? each.Value.Rows
            : $"<p class=\"earlier\">For {Verdicts.Checks([.. each.Value.Checks])}:</p>{each.Value.Rows}";
        return $"""
            <div class="material" id="{item.Id}"><h4>{item.Id}. {Title(item)}</h4>
            <p class="properties">{item.Values}</p>{item.Workings.Select(Working)}</div>

            """;
    }

    private void Add(CheckResult result)
    {
        var used = new List<Item>();
        foreach (var uses in UsesIn(result.Section).GroupBy(use => use.Material, use => use.Size))
        {
            used.Add(ItemFor(uses.Key.Name, Values(uses.Key)));
            used[^1].Sizes.UnionWith(uses.OfType<BarSize>());
        }

        foreach (var block in StepBlock.Of(result.Steps).Where(block => Takes(block, result.Section)))
        {
            var rows = StepRows.Of(block.Steps, _units);
            string? name = NameIn(block.Heading, result.Section);

            // Steps for several materials stand under a heading of their own.
            var owner = Owner(block.Heading, [.. used.Where(item => item.Name == name).Distinct()])
                ?? ItemFor(name is null ? "Design values" : block.Heading, Markup.None, rows.ToString());
            used.Add(owner);
            owner.Workings.TryAdd(rows.ToString(), new(rows));
            owner.Workings[rows.ToString()].Checks.Add(_itemsOfCheck.Count + 1);
        }

        _itemsOfCheck.Add([.. used.Distinct()]);

        // A figure that cannot be made is noted in its own check.
        var figures = Attempt.Each<Figure, Figure?>(result.Figures, figure => figure, _ => null).OfType<Chart>();
        _laws.AddRange(figures.Where(chart => chart.Title.StartsWith(LawTitle, StringComparison.Ordinal)));
    }

    private Item ItemFor(string name, Markup values, string distinction = "")
    {
        string key = $"{name}\n{values}\n{distinction}";
        _items.TryAdd(key, new($"M{_items.Count + 1}", name, values));
        return _items[key];
    }

    private Markup Values(IMaterial material) =>
        SettingList.Of(material is IMaterialLaw law ? Attempt.Or(() => Values(law), _ => []) : Settings.Of(material), _units);

    private static Setting[] Values(IMaterialLaw law)
    {
        // Two laws may share a name and their limits; this tells them apart.
        Stress? AtLimit(double strain) => double.IsFinite(strain) ? law.StressAt(strain) : null;
        var last = AtLimit(law.MaxStrain) ?? AtLimit(law.Breakpoints.DefaultIfEmpty(double.NaN).Max());
        return
        [
            new("TensileStrainLimit", law.MinStrain), new("CompressiveStrainLimit", law.MaxStrain),
            new(double.IsFinite(law.MaxStrain) ? "StressAtThatLimit" : "StressAtTheLastKink", last),
        ];
    }

    private sealed class Item(string id, string name, Markup values)
    {
        public string Id => id;

        public string Name => name;

        public Markup Values => values;

        public HashSet<BarSize> Sizes { get; } = [];

        public OrderedDictionary<string, Working> Workings { get; } = [];
    }

    private sealed record Working(Markup Rows)
    {
        public SortedSet<int> Checks { get; } = [];
    }
}
