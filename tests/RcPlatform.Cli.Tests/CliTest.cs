using System.Diagnostics;
using System.Text;

namespace RcPlatform.Cli.Tests;

/// <summary>A test that starts the real command in a folder of its own.</summary>
public abstract class CliTest : IDisposable
{
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(5));
    private readonly List<Process> _started = [];

    internal Sandbox Sandbox { get; } = new();

    protected Dictionary<string, string> Variables { get; } = [];

    /// <summary>Ends the wait for a command that hangs.</summary>
    protected CancellationToken Patience => _patience.Token;

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill();
            process.Dispose();
        }

        _patience.Dispose();
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string PostUnder(string force) =>
        Sandbox.Post + $"""Check("Post", new Strength(), post, new Forces(N: {force}));""";

    protected Process Start(params string[] arguments)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [Path.Join(AppContext.BaseDirectory, "RcPlatform.Cli.dll"), .. arguments])
        {
            WorkingDirectory = Sandbox.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["RCPLATFORM_CACHE"] = Sandbox.Cache, ["RCPLATFORM_PLUGINS"] = null },
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        _started.Add(Process.Start(start));
        return _started[^1];
    }

    /// <summary>Runs the command to its end, and requires the exit code.</summary>
    protected async Task<(string Out, string Error)> Exits(int code, params string[] arguments)
    {
        var process = Start(arguments);
        string[] streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(Patience), process.StandardError.ReadToEndAsync(Patience));
        await process.WaitForExitAsync(Patience);
        Assert.True(process.ExitCode == code, $"Exit code {process.ExitCode}, not {code}.\n{streams[0]}\n{streams[1]}");
        Assert.DoesNotContain("   at ", streams[1]);
        return (streams[0].ReplaceLineEndings("\n"), streams[1].ReplaceLineEndings("\n"));
    }
}
