namespace RcPlatform.LoadTables.Tests;

/// <summary>Reads files as a program's exports.</summary>
public abstract class ExportTest : TableTest
{
    /// <summary>Compares with rows of member, case, N, Mx and My, to the seven digits in which they are given.</summary>
    protected static void AssertRows(string expected, IEnumerable<LoadRow> table)
    {
        var (cells, rows) = (Saving.Cells(expected), table.ToList());
        Assert.Equal(cells.Select(row => (row[0], row[1])), rows.Select(row => (row.Member, row.Case)));
        Assert.Equal(
            cells.SelectMany(row => row[2..]).Select(cell => Saving.NumberIn(cell).Value),
            rows.SelectMany(row => new[] { row.Forces.N / 1.kN, row.Forces.Mx / 1.kNm, row.Forces.My / 1.kNm }),
            (first, second) => Math.Abs(first - second) <= 5e-7 * Math.Abs(first));
    }

    protected static void AssertShear((double Vx, double Vy, double T) expected, LoadRow row)
    {
        Assert.Equal(expected.Vx, row.Forces.Vx / 1.kN, 1e-6);
        Assert.Equal(expected.Vy, row.Forces.Vy / 1.kN, 1e-6);
        Assert.Equal(expected.T, row.Forces.T / 1.kNm, 1e-6);
    }

    protected LoadTable Read(ExportedBy program, string cells, LoadTableOptions options = null) =>
        LoadTable.Read(Write(Saving.As("commas", ("", Saving.Cells(cells)))), program, options);

    protected LoadTable ReadBook(ExportedBy program, params (string Name, string Cells)[] sheets) => LoadTable.Read(
        Write(Saving.As("xlsx", [.. sheets.Select(sheet => (sheet.Name, Saving.Cells(sheet.Cells)))]), "forces.xlsx"), program);

    private protected LoadTable Read(Sample sample, string way = "xlsx", Func<string[], string[]> change = null) =>
        LoadTable.Read(Write(sample.As(way, change), $"{sample.Sheets[^1].Name}.{way}"), sample.Program);
}
