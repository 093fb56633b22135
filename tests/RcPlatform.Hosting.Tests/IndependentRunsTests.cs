using System.Text;

namespace RcPlatform.Hosting.Tests;

/// <summary>A run whose writer is stuck holds up nobody else, and can itself be cancelled.</summary>
[Collection(nameof(WholeProcessTests))]
public sealed class IndependentRunsTests : HostTest
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Theory]
    [InlineData("Console.WriteLine(1);")]
    [InlineData("Console.Error.WriteLine(1);")]
    [InlineData("Report.Warn(\"1\");")]
    public async Task A_stuck_writer_stalls_no_other_run_and_does_not_defeat_its_own_token(string prints)
    {
        using var stuck = new StuckWriter();
        using var cancellation = new CancellationTokenSource();
        var slow = Plain.RunCodeAsync(prints, new RunOptions { Output = stuck }, cancellation.Token);
        await stuck.Entered.Task.WaitAsync(Patience, Token);

        var other = await Plain.RunCodeAsync("Console.Write(2); Console.Error.Write(3);", null, Token).WaitAsync(Patience, Token);
        await cancellation.CancelAsync();

        Assert.Equal("23", other.Output);
        Assert.Equal(RunStatus.Cancelled, (await slow.WaitAsync(Patience, Token)).Status);
    }

    [Fact]
    public async Task Lines_from_many_threads_stay_whole_with_or_without_a_lock_of_the_scripts_own()
    {
        var result = Passed(await Run("""
            System.Threading.Tasks.Parallel.For(0, 2000,
                i => { if (i % 2 == 0) Console.WriteLine(7); else lock (Console.Out) Console.WriteLine(7.0); });
            """));

        Assert.Equal(string.Concat(Enumerable.Repeat($"7{Environment.NewLine}", 2000)), result.Output);
    }

    private sealed class StuckWriter : TextWriter
    {
        private readonly TaskCompletionSource _released = new();

        public TaskCompletionSource Entered { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            Entered.TrySetResult();
            _released.Task.Wait();
        }

        protected override void Dispose(bool disposing)
        {
            _released.TrySetResult();
            base.Dispose(disposing);
        }
    }
}
