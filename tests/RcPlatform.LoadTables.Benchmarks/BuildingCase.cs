using RcPlatform.Hosting;
using SpreadCheetah;

namespace RcPlatform.LoadTables.Benchmarks;

/// <summary>A seeded workbook as ETABS exports it, through a script to a schedule and a report. A member has 100 rows.</summary>
internal static class BuildingCase
{
    public const int RowsOfMember = Combinations * Stations;

    private const int Combinations = 20, Stations = 5, OnStorey = 50;

    public static async Task<string> WriteWorkbook(string folder, int members)
    {
        string path = Path.Combine(folder, "building.xlsx");
        var random = new Random(1);
        await using var file = File.Create(path);
        await using var book = await Spreadsheet.CreateNewAsync(file);
        foreach (string kind in new[] { "Column", "Beam" })
        {
            await book.StartWorksheetAsync($"Element Forces - {kind}s");
            await book.AddHeaderRowAsync(new[] { $"TABLE:  Element Forces - {kind}s" });
            await book.AddHeaderRowAsync($"Story|{kind}|Output Case|Case Type|Station|P|V2|V3|T|M2|M3|Element".Split('|'));
            await book.AddHeaderRowAsync("||||m|kN|kN|kN|kN-m|kN-m|kN-m|".Split('|'));
            foreach (var row in Enumerable.Range(0, members / 2).SelectMany(member => Rows(kind, member, random)))
            {
                await book.AddRowAsync(row);
            }
        }

        await book.FinishAsync();
        return path;
    }

    public static async Task<BulkResult> Run(string input)
    {
        var options = new RunOptions { Args = [input, Path.ChangeExtension(input, "out.xlsx")] };
        var run = await new ScriptHost().RunFileAsync(Path.Combine(AppContext.BaseDirectory, "building.csx"), options);
        run.Report.SaveHtml(Path.ChangeExtension(input, "html"));
        return (run.ReturnValue as BarSchedule)?.Result
            ?? throw new InvalidOperationException(string.Join('\n', run.Diagnostics));
    }

    /// <summary>P, V2, V3, T, M2 and M3 in kN and kNm: a column in double curvature, or a continuous beam of 6 m.</summary>
    private static IEnumerable<DataCell[]> Rows(string kind, int member, Random random)
    {
        double Either(double size) => size * (2 * random.NextDouble() - 1);
        double level = 0.3 + 0.7 * random.NextDouble(), length = kind == "Beam" ? 6 : 3.5;
        for (int combination = 1; combination <= Combinations; combination++)
        {
            double gravity = level * (0.8 + Either(0.2)), major = Either(160 * level), minor = Either(100 * level);
            double axial = Either(20), torsion = Either(4);
            for (int station = 0; station < Stations; station++)
            {
                double x = length * station / (Stations - 1), turn = 1 - 2 * x / length, load = 70 * gravity;
                double[] forces = kind == "Beam"
                    ? [axial, -load * (3 - x) + major / 6, 0, torsion, 0, load * (x * (6 - x) / 2 - 3) + major / 2 * turn]
                    : [-3600 * gravity, 2 * major / length, 2 * minor / length, torsion / 4, minor * turn, major * turn];
                yield return
                [
                    new($"L{member / OnStorey + 1}"), new($"{kind[0]}{member % OnStorey + 1}"), new($"ULS{combination}"),
                    new("Combination"), new(x), .. forces.Select(force => new DataCell(Math.Round(force, 4))), new($"{member}"),
                ];
            }
        }
    }
}
