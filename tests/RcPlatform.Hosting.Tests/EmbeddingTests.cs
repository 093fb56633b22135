using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace RcPlatform.Hosting.Tests;

public sealed class EmbeddingTests : HostTest
{
    [Fact]
    public async Task Code_takes_the_applications_objects_and_gives_typed_results()
    {
        var options = new RunOptions { Inputs = { ["force"] = 50.kN, ["prices"] = new List<PriceList> { new(12) } } };

        var result = await Plain.RunCodeAsync("using RcPlatform.Hosting.Tests;\n" + Sandbox.Post + """
            Check("Post", new Strength(), post, new Forces(N: Input<Force>("force")));
            return new PriceList(2 * Input<List<PriceList>>("prices")[0].Price);
            """, options, Token);

        Assert.Equal(new PriceList(24), Passed(result).ReturnValue);
        Assert.Equal(100, result.Checks[0].Result.Get<Force>("N_Rd") / 1.kN, 1e-6);
    }

    [Fact]
    public async Task A_scripts_own_figure_is_drawn_after_its_run_has_ended()
    {
        Sandbox.AddLibrary("Library.dll", "Library");
        var result = await Run(Sandbox.Post.Insert(0, "#r \"Library.dll\"\n") + """
            class Shows : IDesignCheck
            {
                public string Name => "Shows";
                public void Calculate(Section section, Forces forces, Calculation sheet)
                {
                    sheet.Criterion("η", 0.5, "nothing");
                    sheet.Show(() => new Table(
                        $"Edition {new Library.Edition().First} of {new Uri("file:///x").Scheme}", ["a"], []));
                }
            }
            Check("Post", new Shows(), post, default);
            """);
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.Contains("Edition 1 of file", Passed(result).Report.ToHtml());
    }

    [Fact]
    public async Task Scripts_side_by_side_keep_their_own_output_and_results()
    {
        const int Runs = 4;
        using var together = new Barrier(Runs);
        string script = Sandbox.Write("main.csx", "using System.Threading; using System.Threading.Tasks;\n" + Sandbox.Post + """
            Input<Barrier>("together").SignalAndWait();
            Parallel.For(0, 100, _ => Console.Write(Args[0]));
            var thread = new Thread(() => Console.Error.Write(Args[0]));
            thread.Start();
            thread.Join();
            await Task.Run(() => Report.Add(Args[0], new Strength().Run(post, new Forces(N: 1.kN))));
            System.Console.Out.Write(Args[0]);
            """);

        var results = await Task.WhenAll("abcd".Select(letter =>
            Plain.RunFileAsync(script, new RunOptions { Args = [$"{letter}"], Inputs = { ["together"] = together } }, Token)));

        Assert.Equal("abcd".Select(letter => new string(letter, 102)), results.Select(result => Passed(result).Output));
        Assert.Equal(["a", "b", "c", "d"], results.Select(result => Assert.Single(result.Checks).Title));
    }

    [Theory]
    [InlineData("while (true) Cancellation.ThrowIfCancellationRequested();")]
    [InlineData("await System.Threading.Tasks.Task.Delay(-1, Cancellation);")]
    [InlineData("while (true) Check(\"Post\", new Strength(), post, default);")]
    [InlineData("")]
    public async Task A_token_stops_a_script_that_heeds_it(string work)
    {
        using var source = new CancellationTokenSource();
        var options = new RunOptions { Inputs = { ["cancel"] = new Action(source.Cancel) } };

        var result = await Plain.RunCodeAsync(Sandbox.Post + "Input<Action>(\"cancel\")();" + work, options, source.Token);

        Assert.Equal(RunStatus.Cancelled, result.Status);
        Assert.False(result.Passed);
    }

    [Fact]
    public async Task A_script_that_ignores_the_token_is_left_behind_and_the_result_says_so()
    {
        using var source = new CancellationTokenSource();
        var release = new TaskCompletionSource();
        Action cancel = source.Cancel, wait = release.Task.Wait;
        var options = new RunOptions { Inputs = { ["cancel"] = cancel, ["wait"] = wait } };

        var result = await Plain.RunCodeAsync(
            """Console.Write("so far"); Input<Action>("cancel")(); Input<Action>("wait")();""", options, source.Token);
        release.SetResult();

        Assert.Equal((RunStatus.Cancelled, "so far"), (result.Status, result.Output));
        Assert.Contains("still running", Assert.Single(result.Diagnostics).Message);
    }

    [Fact]
    public async Task The_host_logs_its_plugins_and_runs()
    {
        Sandbox.Write("plugins/Bad/Bad.dll", "This is no library.");
        using var log = new Log();
        var options = Options();
        options.LoggerFactory = log;

        await Run("Shape.Circle(0.mm);", new ScriptHost(options));

        Assert.Contains(log.Lines, line => line.StartsWith("Debug: Loaded the plugin RcPlatform.Dbn", StringComparison.Ordinal));
        Assert.Contains(log.Lines, line => line.StartsWith("Warning: The plugin Bad", StringComparison.Ordinal));
        Assert.Contains(log.Lines, line => line.Contains("main.csx:1: error"));
        Assert.Contains(log.Lines, line => line.Contains("main.csx: Error"));
    }

    private sealed class Log : ILoggerFactory, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable BeginScope<TState>(TState state) => null;

        public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

        public void Dispose() => Lines.Clear();

        void ILogger.Log<T>(LogLevel level, EventId id, T state, Exception error, Func<T, Exception, string> format) =>
            Lines.Enqueue($"{level}: {format(state, error)}");
    }
}
