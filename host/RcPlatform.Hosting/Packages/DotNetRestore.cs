using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace RcPlatform.Hosting;

/// <summary>Has the .NET SDK restore a project of only the packages, so NuGet's own settings and sign-ins apply.</summary>
internal static class DotNetRestore
{
    // Nothing that happens to lie above the temporary folder may take part, and no process may stay behind.
    private static readonly string[] Arguments =
    [
        "msbuild", "-target:Restore", "-noAutoResponse", "-nodeReuse:false", "-noLogo", "-verbosity:quiet", "-terminalLogger:off",
        "-p:ImportDirectoryBuildProps=false;ImportDirectoryBuildTargets=false;ImportDirectoryPackagesProps=false",
    ];

    public static string Platform => RuntimeInformation.RuntimeIdentifier;

    public static List<PackageFile> Run(List<PackageRequest> packages, string settingsFolder, CancellationToken cancellation)
    {
        var work = Directory.CreateTempSubdirectory("rcplatform-");
        try
        {
            File.WriteAllText(Path.Join(work.FullName, "script-packages.csproj"), Project(packages, settingsFolder));
            File.WriteAllText(Path.Join(work.FullName, "global.json"), "{}");
            var (exitCode, output) = Start(work.FullName, cancellation);
            return exitCode == 0
                ? RestoredAssets.Read(Path.Join(work.FullName, "obj", "project.assets.json"), Platform)
                : throw new InputException(RestoreFailure.Describe(output));
        }
        catch (Win32Exception error)
        {
            throw new InputException(RestoreFailure.NoSdk, error);
        }
        finally
        {
            Remove(work);
        }
    }

    private static string Project(List<PackageRequest> packages, string settingsFolder) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net{Environment.Version.Major}.0</TargetFramework>
            <RuntimeIdentifier>{Platform}</RuntimeIdentifier>
            <RestoreRootConfigDirectory>{Escape(settingsFolder)}</RestoreRootConfigDirectory>
            <SelfContained>false</SelfContained>
            <UseAppHost>false</UseAppHost>
            <EnableTargetingPackDownload>false</EnableTargetingPackDownload>
            <EnableRuntimePackDownload>false</EnableRuntimePackDownload>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            {string.Concat(packages.Select(each => $"""<PackageReference Include="{each.Name}" Version="[{each.Version}]" />"""))}
          </ItemGroup>
        </Project>
        """;

    /// <summary>MSBuild's escape, which also leaves nothing that XML would read.</summary>
    private static string Escape(string path) =>
        string.Concat(path.Select(sign => char.IsAscii(sign) && !char.IsLetterOrDigit(sign) ? $"%{(int)sign:X2}" : $"{sign}"));

    private static (int ExitCode, string Output) Start(string folder, CancellationToken cancellation)
    {
        using var process = Process.Start(new ProcessStartInfo(DotNet(), Arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            CreateNoWindow = true,
            Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en", ["DOTNET_NOLOGO"] = "1" },
        })!;
        process.StandardInput.Close();
        using var stopping = cancellation.Register(() => process.Kill(entireProcessTree: true));
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        string output = process.StandardOutput.ReadToEnd() + errors.GetAwaiter().GetResult();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode, output);
    }

    /// <summary>The one that runs this process, if it can be told; else the one on the PATH.</summary>
    private static string DotNet()
    {
        string name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string installed = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") is { Length: > 0 } named ? named
            : File.Exists(installed) ? installed
            : name;
    }

    private static void Remove(DirectoryInfo work)
    {
        try
        {
            work.Delete(recursive: true);
        }
        catch (Exception error) when (error.IsAboutAFile())
        {
            // A virus scanner may hold a file for a moment. The system clears its temporary folder in time.
        }
    }
}
