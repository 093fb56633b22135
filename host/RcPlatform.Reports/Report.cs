namespace RcPlatform;

/// <summary>
/// A calculation report: checks, text, values, tables and figures, in the order added. Filling it is cheap, since nothing
/// is drawn until it is written. All text is shown as it stands, never as markup. Safe to fill from several threads.
/// </summary>
public sealed partial class Report
{
    private readonly List<Entry> _entries = [];

    /// <summary>The title of the document.</summary>
    public string Title { get; set => field = Require.NotNull(value, nameof(Title)); } = "Calculation report";

    /// <summary>
    /// The units of the page and of the console's lines about results. Titles, headings and paragraphs stay as they were
    /// typed, and the JSON is always in SI units.
    /// </summary>
    public UnitSystem Units { get; set => field = Require.NotNull(value, nameof(Units)); } = UnitSystem.SI;

    /// <summary>What produced the report, or null if no script did.</summary>
    public Provenance? Provenance { get; set; }

    /// <summary>The checks so far, with their titles.</summary>
    public IReadOnlyList<(string Title, CheckResult Result)> Checks =>
        [.. Entries.OfType<CheckEntry>().Select(entry => (entry.Title, entry.Result))];

    /// <summary>
    /// What was given to <see cref="Warn"/> and <see cref="Fail"/>, and the warnings about the script. Each check keeps its own.
    /// </summary>
    public IReadOnlyList<string> Warnings =>
        [.. Entries.OfType<WarningEntry>().Where(entry => !entry.IsScriptError).Select(entry => entry.Text)];

    /// <summary>What was given to <see cref="Fail"/>.</summary>
    public IReadOnlyList<string> Failures =>
        [.. Entries.OfType<WarningEntry>().Where(entry => entry.Fails).Select(entry => entry.Text)];

    /// <summary>
    /// Whether every check passed, <see cref="Fail"/> was not called, and the script neither threw nor was stopped. It is
    /// true when there are no checks.
    /// </summary>
    public bool Passed => Array.TrueForAll(
        Entries, entry => entry is not (CheckEntry { Result.Passed: false } or WarningEntry { Fails: true } or AbandonedEntry));

    internal Entry[] Entries
    {
        get
        {
            lock (_entries)
            {
                return [.. _entries];
            }
        }
    }

    /// <summary>Adds a title for what follows.</summary>
    public void Heading(string text) => Append(new HeadingEntry(Require.NotNull(text)));

    /// <summary>Adds a paragraph. Its line breaks are kept.</summary>
    public void Text(string text) => Append(new TextEntry(Require.NotNull(text)));

    /// <summary>Adds something that the reader must know. It is repeated in the summary.</summary>
    public void Warn(string text)
    {
        Append(new WarningEntry(Require.NotNull(text)));
        Warned?.Invoke(InUnits(text));
    }

    /// <summary>Fails the report for a reason that no check in it shows, such as a member with no section.</summary>
    public void Fail(string reason) => Append(new WarningEntry(Require.NotNull(reason), Fails: true));

    /// <summary>Adds a named quantity, shown in its usual unit.</summary>
    public void Value<T>(string name, T value) where T : struct, IQuantity<T> => Value(name, value, value.Unit);

    /// <summary>Adds a named quantity, shown in a unit of your choice.</summary>
    public void Value<T>(string name, T value, Unit unit) where T : struct, IQuantity<T> =>
        Value(name, value.BaseValue, Require.NotNull(unit).Of<T>(name));

    /// <summary>Adds a named number.</summary>
    public void Value(string name, double value) => Value(name, value, Unit.None);

    /// <summary>Adds a named number in a unit, such as a strain in <see cref="Unit.Permille"/>.</summary>
    public void Value(string name, double value, Unit unit) =>
        Append(new ValueEntry(Require.NotNull(name), value, Require.NotNull(unit)));

    /// <summary>Adds a table, and its warnings under its title.</summary>
    public void Add(Table table) => Append(
        [new TableEntry(Require.NotNull(table)), .. table.Warnings.Select(text => new TableWarningEntry(table.Title, text))]);

    /// <summary>Adds a chart or a drawing of a section.</summary>
    public void Add(Figure figure) => Append(new FigureEntry(Require.NotNull(figure)));

    /// <summary>Adds a check: a line in the summary, and its inputs, steps, tables and figures.</summary>
    public void Add(string title, CheckResult result) => Append(new CheckEntry(Require.NotNull(title), Require.NotNull(result)));

    /// <summary>The report as one HTML page that needs no other file and no network.</summary>
    public string ToHtml() => HtmlReport.Write(this);

    /// <summary>The results as JSON, with a format version and explicit units.</summary>
    public string ToJson() => JsonReport.Write(this);

    /// <summary>Writes <see cref="ToHtml"/> to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written. An earlier file of that name is then unchanged.</exception>
    public void SaveHtml(string path) => AtomicFile.Write(path, ToHtml());

    /// <summary>Writes <see cref="ToJson"/> to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written. An earlier file of that name is then unchanged.</exception>
    public void SaveJson(string path) => AtomicFile.Write(path, ToJson());

    private void Append(params ReadOnlySpan<Entry> entries)
    {
        lock (_entries)
        {
            _entries.AddRange(entries);
        }
    }
}
