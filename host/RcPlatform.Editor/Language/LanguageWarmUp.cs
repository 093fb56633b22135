using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Editor;

/// <summary>Loads Roslyn's services and its compiler side by side, by using them once, while the editor connects.</summary>
internal static class LanguageWarmUp
{
    public const string Sample = """
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035))
            .WithBars(Laws.ElasticPlastic(435.MPa, 200.GPa, 0.025), Bars.Bottom(3, 20.mm, axisDistance: 50.mm));
        Console.WriteLine($"{beam.Capacity().Mx / 2}");
        """;

    public static void Start(LiveHost host)
    {
        var sample = new OpenScript("untitled:sample", null, SourceText.From(Sample), host);
        int caret = Sample.IndexOf("mm", StringComparison.Ordinal);
        _ = Task.Factory.StartNew(() => sample.Diagnose(CancellationToken.None), TaskCreationOptions.LongRunning);
        _ = Task.Factory.StartNew(
            () =>
            {
                _ = RoslynFeatures.EmptySolution;
                return Completions.AtAsync(sample.Document, caret, [], CancellationToken.None);
            },
            TaskCreationOptions.LongRunning);
    }
}
