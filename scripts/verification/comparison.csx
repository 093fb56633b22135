// How a value is compared and reported. A file of examples uses three calls:
//
//     Example("A beam of 300 × 450", source: "the book, example 3.9");
//     Published("Mu, kNm", 309, ours, within: 0.5);       // a value that the source prints
//     Computed("Mu, kNm", 309.42, ours, within: 0.01);    // a value that we computed ourselves, apart from RcPlatform
//
// Put each example in braces, so that its names stay its own.

record Comparison(string Name, bool IsPublished, double Reference, double Ours, double Tolerance)
{
    public bool Agrees => Math.Abs(Ours - Reference) <= Tolerance;

    public object[] Cells =>
    [
        Name, IsPublished ? "published" : "computed by us", Text(Reference), Text(Rounded(Ours)),
        Text(Rounded(Ours - Reference)), Text(Tolerance), Agrees ? "agrees" : "DIFFERS",
    ];

    // One digit finer than the tolerance. Adding 0 turns -0 into 0.
    double Rounded(double value) => Math.Round(value, (int)Math.Clamp(Math.Ceiling(1 - Math.Log10(Tolerance)), 0, 15)) + 0.0;

    static string Text(double value) => value.ToString("0.###############");
}

var examples = new List<(string Title, string Source, List<Comparison> Values)>();

void Example(string title, string source) => examples.Add((title, source, []));

void Published(string name, double value, double ours, double within) =>
    examples[^1].Values.Add(new(name, IsPublished: true, value, ours, within));

void Computed(string name, double value, double ours, double within) =>
    examples[^1].Values.Add(new(name, IsPublished: false, value, ours, within));

void ReportComparisons()
{
    var all = examples.SelectMany(example => example.Values).ToList();
    int published = all.Count(value => value.IsPublished);
    string outcome = $"{all.Count(value => value.Agrees)} of {all.Count} values agree";
    string summary = $"{outcome}, in {examples.Count} examples. " +
        $"{published} are published; we computed the other {all.Count - published} ourselves, apart from RcPlatform.";
    Report.Title = $"Verification: {outcome}";
    Report.Text(summary);

    foreach (var (title, source, values) in examples)
    {
        var table = new Table(
            $"Source: {source}", ["Value", "Reference is", "Reference", "RcPlatform", "Difference", "Tolerance", "Result"],
            values.Select(value => value.Cells));
        Report.Heading(title);
        Report.Add(table);
        Console.WriteLine($"{title}\n{table}\n");

        foreach (var value in values.Where(value => !value.Agrees))
        {
            Report.Fail($"{title}: {value.Name} is {value.Ours:G8}, and should be {value.Reference} ± {value.Tolerance}.");
        }
    }

    Console.WriteLine(summary);
}
