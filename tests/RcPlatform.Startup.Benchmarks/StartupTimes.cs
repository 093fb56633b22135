using System.Diagnostics;

namespace RcPlatform.Startup.Benchmarks;

/// <summary>Times whole processes, in turns, so that a busy moment of the machine slows all three alike.</summary>
internal static class StartupTimes
{
    private const int Rounds = 15;

    public static void Measure(string tool, string script)
    {
        List<double> empty = [], first = [], cached = [];
        for (int round = 0; round < Rounds; round++)
        {
            var cache = Directory.CreateTempSubdirectory();
            empty.Add(Time(Environment.ProcessPath!, [], cache));
            first.Add(Time(tool, ["run", script], cache));
            cached.Add(Time(tool, ["run", script], cache));
            cache.Delete(recursive: true);
        }

        Console.WriteLine(FormattableString.Invariant($"""
            Medians of {Rounds} runs:
              empty .NET program  {Median(empty),5:0} ms
              cached run          {Median(cached),5:0} ms, {Median(cached) / Median(empty):0.0} times the empty program
              first run           {Median(first),5:0} ms
            """));
    }

    private static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    private static double Time(string program, string[] arguments, DirectoryInfo cache)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            Environment = { ["RCPLATFORM_CACHE"] = cache.FullName },
        };
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? watch.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
