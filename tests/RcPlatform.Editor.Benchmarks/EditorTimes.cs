using System.Diagnostics;
using System.Net.WebSockets;
using RcPlatform.Editor.Tests;

namespace RcPlatform.Editor.Benchmarks;

/// <summary>Times the installed tool from outside. Every round changes the text, so no answer can come from a cache.</summary>
internal sealed class EditorTimes(string tool, string script) : IDisposable
{
    private const int Starts = 5, Rounds = 15;

    /// <summary>About the time between two keys.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private Process _process;

    private string Path => System.IO.Path.Join(_folder.FullName, "beam.csx");

    public async Task Measure()
    {
        Console.WriteLine($"{"Milliseconds",-36}median slowest");
        EditorBuffer buffer = null;
        await Time("first completion, from the start", Starts, async round =>
        {
            buffer = await EditorBuffer.Start(RpcClient.Over(Start("lsp"), CancellationToken.None), Path);
            return (await buffer.Type($"{script}\nvar b = 300.‸").Completions(".")).Count > 0;
        });
        foreach (var (name, line) in new[] { ("units", "300.‸"), ("all names", "C‸"), ("classes", "Ec2.Concrete(\"‸\");") })
        {
            await Time($"completion of {name}", Rounds, async round =>
                (await buffer.Type($"{script}\nvar b{round} = {line}").Completions()).Count > 0);
        }

        await Time("errors", Rounds, async round =>
            (await buffer.Type($"{script}\nLength b{round} = 300;").Problems()).Count > 0);
        await TimeSaves();
    }

    public void Dispose()
    {
        End();
        _folder.Delete(recursive: true);
    }

    private static async Task Time(string name, int rounds, Func<int, Task<bool>> isAnswered)
    {
        var times = new List<double>();
        for (int round = 0; round < rounds; round++)
        {
            await Task.Delay(Pause);
            var watch = Stopwatch.StartNew();
            bool hasAnswer = await isAnswered(round);
            times.Add(hasAnswer ? watch.Elapsed.TotalMilliseconds : throw new InvalidOperationException($"No {name}."));
        }

        times.Sort();
        Console.WriteLine(FormattableString.Invariant($"{name,-36}{times[rounds / 2],6:0} {times[^1],7:0}"));
    }

    /// <summary>Sends what the page sends, the language server's share included.</summary>
    private async Task TimeSaves()
    {
        await File.WriteAllTextAsync(Path, script);
        var address = new Uri(await Start("edit", Path, "--no-browser").StandardOutput.ReadLineAsync());
        using var socket = new ClientWebSocket();
        var page = await RpcClient.OverSocket(socket, address, CancellationToken.None);
        var buffer = await EditorBuffer.Start(page, Path);
        string version = (string)(await page.Ask("file/read"))["version"];
        await Task.WhenAll(buffer.Type(script).Problems(), page.Ask("run/start"));
        await Time("from save to report", Rounds, async round =>
        {
            string text = $"{script}\nReport.Text(\"Round {round}\");";
            buffer.Type(text);
            version = (string)(await page.Ask("file/save", new { text, version }))["version"];
            return ((string)(await page.Ask("run/start"))["html"]).Contains($"Round {round}", StringComparison.Ordinal);
        });
    }

    private Process Start(params string[] arguments)
    {
        End();
        return _process = Process.Start(new ProcessStartInfo(tool, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["RCPLATFORM_CACHE"] = _folder.FullName },
        });
    }

    private void End()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
    }
}
