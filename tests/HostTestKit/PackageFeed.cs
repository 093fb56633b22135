using System.IO.Compression;
using System.Runtime.InteropServices;

namespace RcPlatform.HostTestKit;

/// <summary>Makes a folder of packages the only NuGet source of a sandbox.</summary>
internal sealed class PackageFeed
{
    private readonly Sandbox _sandbox;

    public PackageFeed(Sandbox sandbox)
    {
        _sandbox = sandbox;
        Directory.CreateDirectory(Folder);
        UseSource(Folder);
    }

    public string Folder => _sandbox.PathOf("feed");

    /// <summary>Where NuGet unpacks them, in place of the user's own folder.</summary>
    public string Unpacked => _sandbox.PathOf("unpacked");

    public void UseSource(string source) => _sandbox.Write("nuget.config", $"""
        <configuration>
          <config><add key="globalPackagesFolder" value="{Unpacked}" /></config>
          <packageSources><clear /><add key="office" value="{source}" /></packageSources>
        </configuration>
        """);

    /// <summary>Adds Office.Loads 1.2.3, whose <c>Loads.Design(x)</c> takes its factor from Office.Factors 1.0.0.</summary>
    public PackageFeed WithLoads()
    {
        Add("Office.Factors", "1.0.0", "namespace Office { public static class Factors { public static double Live => 1.5; } }");
        return Add(
            "Office.Loads", "1.2.3",
            "namespace Office { public static class Loads { public static double Design(double x) => Factors.Live * x; } }",
            needs: "Office.Factors");
    }

    /// <summary>Adds Office.Checksums 1.0.0. Its native library is a copy of .NET's own zlib, under another name.</summary>
    public PackageFeed WithChecksums()
    {
        string FileName(string name) =>
            OperatingSystem.IsWindows() ? $"{name}.dll" : $"lib{name}.{(OperatingSystem.IsMacOS() ? "dylib" : "so")}";

        Add("Office.Checksums", "1.0.0", """
            public static class Checksums
            {
                [System.Runtime.InteropServices.DllImport("officezip", EntryPoint = "CompressionNative_Crc32")]
                public static extern uint Crc32(uint start, byte[] bytes, int length);
            }
            """);
        using var package = ZipFile.Open(Path.Join(Folder, "Office.Checksums.1.0.0.nupkg"), ZipArchiveMode.Update);
        package.CreateEntryFromFile(
            Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), FileName("System.IO.Compression.Native")),
            $"runtimes/{RuntimeInformation.RuntimeIdentifier}/native/{FileName("officezip")}");
        return this;
    }

    public PackageFeed Add(string name, string version, string source, string needs = null)
    {
        string[] references = needs is null ? [] : [_sandbox.PathOf($"built/{needs}.dll")];
        string library = _sandbox.Write($"built/{name}.dll", Compiler.Build(name, source, references));
        using var package = ZipFile.Open(Path.Join(Folder, $"{name}.{version}.nupkg"), ZipArchiveMode.Create);
        package.CreateEntryFromFile(library, $"lib/net10.0/{name}.dll");
        using var description = new StreamWriter(package.CreateEntry($"{name}.nuspec").Open());
        description.Write($"""
            <package><metadata>
              <id>{name}</id><version>{version}</version><authors>Tests</authors><description>A fixture.</description>
              <dependencies>{(needs is null ? "" : $"""<dependency id="{needs}" version="1.0.0" />""")}</dependencies>
            </metadata></package>
            """);
        return this;
    }
}
