namespace RcPlatform;

/// <summary>Streams results to a file: one line for each row and check.</summary>
internal abstract class ResultWriter : IDisposable
{
    protected static readonly string[] Headers =
    [
        "Row", "Member", "Case", "N (compression +) [kN]", "Mx [kNm]", "My [kNm]",
        "Check", "Utilisation", "Verdict", "Governs", "Warnings",
    ];

    /// <summary>Gives the work a writer, and puts the file in its place only if the work ends well.</summary>
    public static void Write(string path, Action<ResultWriter> work)
    {
        Func<Stream, ResultWriter> open = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => stream => new CsvResultWriter(stream),
            ".XLSX" => stream => new XlsxResultWriter(stream),
            _ => throw new InputException($"Cannot write '{path}': the name of a results file must end in .csv or .xlsx."),
        };
        AtomicFile.Write(path, stream =>
        {
            using var writer = open(stream);
            work(writer);
            writer.Finish();
        });
    }

    public void Write(RowResult[] results)
    {
        foreach (var result in results)
        {
            var (row, forces) = (result.Row, result.Row.Forces);

            // Rounding must not make a failure read 1.
            double utilisation = Math.Max(Math.Round(result.Utilisation, 4), result.Verdict == Verdict.Fail ? 1.0001 : 0);
            WriteLine(
            [
                new(row.RowNumber > 0 ? row.RowNumber : null), new(row.Member), new(row.Case),
                Rounded(forces.N / 1.kN), Rounded(forces.Mx / 1.kNm), Rounded(forces.My / 1.kNm),
                new(result.Check.Name), new(double.IsFinite(utilisation) ? utilisation : null), new(result.VerdictText),
                new(result.Governs), new(result.Warnings.Count == 0 ? "" : string.Join(' ', result.Warnings)),
            ]);
        }
    }

    public abstract void Dispose();

    protected abstract void WriteLine(ReadOnlySpan<Value> cells);

    protected abstract void Finish();

    private static Value Rounded(double value) => new(Math.Round(value, 6) + 0.0);

    /// <summary>A cell: a number, a text or nothing.</summary>
    protected readonly struct Value
    {
        public Value(double? number) => Number = number;

        public Value(string text) => Text = text;

        public double? Number { get; }

        public string? Text { get; }
    }
}
