using System.Text;

namespace RcPlatform.HostTestKit;

/// <summary>A temporary folder for one test's scripts, plugins and cache.</summary>
internal sealed class Sandbox : IDisposable
{
    /// <summary>Script text for a section of 100 × 100 mm that resists 100 kN, and a check of it that needs no plugin.</summary>
    public const string Post = """
        var post = Section.Of(Shape.Rectangle(100.mm, 100.mm), Laws.Bilinear(10.MPa, 0.002, 0.0035));
        class Strength : IDesignCheck
        {
            public string Name => "Strength";
            public void Calculate(Section section, Forces forces, Calculation sheet) => sheet.CheckResistance(section, forces);
        }

        """;

    public string Folder { get; } = Directory.CreateTempSubdirectory("rcplatform-test").FullName;

    public string Plugins => Directory.CreateDirectory(PathOf("plugins")).FullName;

    public string Cache => PathOf("cache");

    public string PathOf(string name) => Path.GetFullPath(name, Folder);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        string path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Compiles a file of <c>tests/fixtures</c> into <c>plugins/NAME/NAME.dll</c>.</summary>
    public string AddPlugin(string name, string fixture, string symbols = "", params string[] references) =>
        AddLibrary($"plugins/{name}/{name}.dll", fixture, symbols, [typeof(Section).Assembly.Location, .. references]);

    public string AddLibrary(string path, string fixture, string symbols = "", params string[] references)
    {
        string source = File.ReadAllText(Repository.PathOf($"tests/fixtures/{fixture}.cs"));
        using var lines = new MemoryStream();
        byte[] image = Compiler.Build(Path.GetFileNameWithoutExtension(path), source, references, symbols, lines);
        Write(Path.ChangeExtension(path, "pdb"), lines.ToArray());
        return Write(path, image);
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a loaded library locked until the process ends.
        }
    }
}
