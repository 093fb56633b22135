using System.Diagnostics;
using System.Text;

namespace RcPlatform.Editor.Tests;

/// <summary>Starts the real command in a folder of its own: the built one, or the one that RCPLATFORM_TOOL names.</summary>
internal sealed class Tool : IDisposable
{
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(10));
    private readonly List<Process> _started = [];

    public Sandbox Sandbox { get; } = new();

    /// <summary>Ends the wait for a command that hangs.</summary>
    public CancellationToken Patience => _patience.Token;

    public Process Start(params string[] arguments)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] command = Environment.GetEnvironmentVariable("RCPLATFORM_TOOL") is { } installed
            ? [installed, .. arguments]
            : [dotnet, Path.Join(AppContext.BaseDirectory, "RcPlatform.Cli.dll"), .. arguments];
        _started.Add(Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = Sandbox.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                ["RCPLATFORM_CACHE"] = Sandbox.Cache, ["RCPLATFORM_PLUGINS"] = null, ["NUGET_PACKAGES"] = null,
            },
        }));
        return _started[^1];
    }

    public async Task<(int ExitCode, string Out, string Error)> Run(string input, params string[] arguments)
    {
        var process = Start(arguments);
        var streams = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(Patience), process.StandardError.ReadToEndAsync(Patience));
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync(Patience);
        string[] texts = await streams;
        Assert.DoesNotContain("   at ", texts[1]);
        return (process.ExitCode, texts[0].ReplaceLineEndings("\n"), texts[1].ReplaceLineEndings("\n"));
    }

    /// <summary>Starts <c>rcplatform edit</c>, whose first line is the page's address.</summary>
    public async Task<(Process Editor, Uri Address)> Edit(params string[] arguments)
    {
        var editor = Start(["edit", "--no-browser", .. arguments]);
        return (editor, new Uri(await editor.StandardOutput.ReadLineAsync(Patience)));
    }

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill(entireProcessTree: true);
            process.Dispose();
        }

        _patience.Dispose();
        Sandbox.Dispose();
    }
}
