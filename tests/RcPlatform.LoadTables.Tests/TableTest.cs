using System.Text;

namespace RcPlatform.LoadTables.Tests;

/// <summary>A folder for each test's files.</summary>
public abstract class TableTest : IDisposable
{
    protected const string Header = "Member,Case,N [kN],Mx [kNm],My [kNm]\n";

    protected string Folder { get; } = Directory.CreateTempSubdirectory("Навантаження a%20b ").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);

    protected static void AssertForces(LoadRow row, double kN, double kNmX, double kNmY)
    {
        Assert.Equal(kN, row.Forces.N / 1.kN, 1e-6);
        Assert.Equal(kNmX, row.Forces.Mx / 1.kNm, 1e-6);
        Assert.Equal(kNmY, row.Forces.My / 1.kNm, 1e-6);
    }

    protected static void AssertRefused(Func<object> action, params string[] words)
    {
        string message = Assert.Throws<InputException>(() => action() is LoadTable table ? table.ToList() : null).Message;
        Assert.All(words, word => Assert.Contains(word, message));
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(byte[] bytes, string name = "forces.csv")
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    protected LoadTable Read(string text, LoadTableOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    protected LoadTable Read(byte[] bytes, LoadTableOptions options = null) =>
        LoadTable.Read(Write(bytes), AxialSign.CompressionPositive, options);
}
