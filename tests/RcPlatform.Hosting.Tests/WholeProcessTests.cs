using System.Runtime.Loader;

namespace RcPlatform.Hosting.Tests;

/// <summary>Tests of the console and of memory, which other tests must not touch meanwhile.</summary>
[CollectionDefinition(nameof(WholeProcessTests), DisableParallelization = true)]
[Collection(nameof(WholeProcessTests))]
public sealed class WholeProcessTests : HostTest
{
    [Fact]
    public async Task The_applications_console_gets_its_own_text_and_nothing_of_the_hosts()
    {
        Sandbox.Write("plugins/Bad/Bad.dll", "This is no library.");
        TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously), resume = new();
        var options = new RunOptions { Inputs = { ["started"] = started, ["resume"] = resume } };
        ScriptResult result = null;

        string console = await Capture(async () =>
        {
            var run = Run("""
                using System.Threading.Tasks;
                Console.Write("script");
                Input<TaskCompletionSource>("started").SetResult();
                await Input<TaskCompletionSource>("resume").Task;
                Console.Error.Write(" again");
                throw new Exception();
                """, NewHost(), options);
            await Task.WhenAny(started.Task, run);
            Console.Write("during ");
            resume.SetResult();
            result = await run;
            Console.Error.Write("after");
        });

        Assert.Equal(("during after", "script again"), (console, result.Output));
    }

    [Fact]
    public async Task Output_may_be_sent_to_the_console_itself()
    {
        string console = await Capture(async () =>
        {
            await Run("Console.Write(1);", options: new RunOptions { Output = Console.Out });
            await Run("Console.Write(2);", options: new RunOptions { Output = Console.Out });
        });

        Assert.Equal("12", console);
    }

    [Fact]
    public async Task A_thousand_different_scripts_leave_memory_level()
    {
        var host = new ScriptHost(new HostOptions { CacheFolder = null });
        async Task<long> MemoryAfter(int from, int to)
        {
            for (int n = from; n < to; n++)
            {
                // Now and then, what tempts a cache to keep a script: its own class through Autofac, or its stack trace.
                string extra = (n % 20) switch
                {
                    0 => "record Own(IBond Bond); Resolve<Own>();",
                    10 => "Shape.Circle(0.mm);",
                    _ => "",
                };
                var result = await host.RunCodeAsync($"{extra} return Dbn.Concrete(\"C25/30\").Name + {n};", null, Token);
                Assert.Equal(n % 20 == 10 ? null : $"C25/30{n}", result.ReturnValue);
            }

            for (int pass = 0; pass < 5; pass++)
            {
                GC.Collect();
                GC.WaitForPendingFinalizers();
            }

            return GC.GetTotalMemory(forceFullCollection: true);
        }

        long early = await MemoryAfter(0, 200), late = await MemoryAfter(200, 1000);

        Assert.InRange(late - early, long.MinValue, 1 << 20);
        Assert.InRange(AppDomain.CurrentDomain.GetAssemblies().Count(assembly => assembly.IsCollectible), 0, 20);
        Assert.DoesNotContain(AssemblyLoadContext.All, context => context is ScriptContext);
    }

    private static async Task<string> Capture(Func<Task> action)
    {
        var (output, errors) = (Console.Out, Console.Error);
        using var captured = new StringWriter();
        Console.SetOut(captured);
        Console.SetError(captured);
        try
        {
            await action();
            return captured.ToString();
        }
        finally
        {
            Console.SetOut(output);
            Console.SetError(errors);
        }
    }
}
