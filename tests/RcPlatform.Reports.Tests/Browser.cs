using PuppeteerSharp;

namespace RcPlatform.Reports.Tests;

/// <summary>An installed Chromium, Chrome or Edge. Nothing is downloaded.</summary>
internal static class Browser
{
    private const string PathVariable = "RCPLATFORM_BROWSER", RequiredVariable = "RCPLATFORM_REQUIRE_BROWSER";

    /// <summary>Starts the browser. Without one the test is skipped, or fails where the environment demands a browser.</summary>
    public static Task<IBrowser> Launch()
    {
        string path = Environment.GetEnvironmentVariable(PathVariable) ?? Candidates().FirstOrDefault(File.Exists);
        if (path is null)
        {
            const string Message = $"No Chromium, Chrome or Edge was found. Install one, or name it in {PathVariable}.";
            Assert.True(string.IsNullOrEmpty(Environment.GetEnvironmentVariable(RequiredVariable)), Message);
            Assert.Skip(Message);
        }

        // Chromium does not start as root with its sandbox on.
        string[] asRoot = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        return Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = path,
            Timeout = 120_000,
            Args =
                ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", .. asRoot],
        });
    }

    private static IEnumerable<string> Candidates() =>
    [
        .. from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
           from name in new[] { "chromium", "chromium-browser", "google-chrome", "microsoft-edge" }
           select Path.Join(folder, name),
        .. from folder in new[] { Environment.SpecialFolder.ProgramFiles, Environment.SpecialFolder.ProgramFilesX86 }
           from name in new[] { "Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe" }
           select Path.Join(Environment.GetFolderPath(folder), name),
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ];
}
