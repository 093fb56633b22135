using System.Diagnostics;
using System.IO.Pipes;
using System.Security.Cryptography;
using System.Text;
using StreamJsonRpc;

namespace RcPlatform.Editor;

/// <summary>The editor's end of one <see cref="Worker"/>.</summary>
internal sealed class WorkerProcess : IDisposable
{
    public const PipeOptions PipeOptions = System.IO.Pipes.PipeOptions.Asynchronous | System.IO.Pipes.PipeOptions.CurrentUserOnly;

    /// <summary>Of what bypasses the run's own output, such as the last words of a crash, only the start is of use.</summary>
    private const int MostStrayLines = 20;

    /// <summary>How long a stopped script has to remove a half-written file.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly NamedPipeServerStream _pipe;
    private readonly Process _process;
    private readonly Task<JsonRpc> _connection;
    private readonly Action<string> _print;
    private int _strayLines;

    /// <param name="command">The program and its arguments, to which the pipe's name is added.</param>
    /// <param name="print">Takes what scripts print.</param>
    public WorkerProcess(string[] command, Action<string> print)
    {
        _print = print;
        string pipeName = $"rcplatform-{RandomNumberGenerator.GetHexString(16)}";
        _pipe = new NamedPipeServerStream(pipeName, PipeDirection.InOut, 1, PipeTransmissionMode.Byte, PipeOptions);
        _process = Process.Start(new ProcessStartInfo(command[0], [.. command[1..], pipeName])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            CreateNoWindow = true,
        })!;
        _process.StandardInput.Close();
        _process.OutputDataReceived += PrintStray;
        _process.ErrorDataReceived += PrintStray;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        _connection = ConnectAsync();
    }

    /// <summary>False once it has ended, or may still hold threads of a stopped script.</summary>
    public bool IsUsable { get => field && !_process.HasExited; private set; } = true;

    public async Task<RunOutcome> RunAsync(RunRequest request, CancellationToken stop)
    {
        _strayLines = 0;
        using var overdue = new CancellationTokenSource();
        using var stopping = stop.Register(() => overdue.CancelAfter(Grace));
        try
        {
            var rpc = await _connection.WaitAsync(stop);
            var outcome = await rpc.InvokeWithParameterObjectAsync<RunOutcome>(Worker.RunMethod, request, stop)
                .WaitAsync(overdue.Token);
            stop.ThrowIfCancellationRequested();
            return outcome;
        }
        catch (Exception error) when (error is OperationCanceledException or RemoteRpcException || error.IsLostConnection())
        {
            IsUsable = false;
            if (stop.IsCancellationRequested)
            {
                return RunOutcome.Stopped;
            }

            await Task.WhenAny(_process.WaitForExitAsync(CancellationToken.None), Task.Delay(Grace, CancellationToken.None));
            return new RunOutcome(error is RemoteInvocationException
                ? $"The run failed: {error.Message}"
                : "The script ended its process, so there is no verdict. Use 'return;' to stop early.");
        }
    }

    public async Task WarmUpAsync() => await (await _connection).TellAsync(Worker.WarmUpMethod);

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
        _pipe.Dispose();
    }

    private async Task<JsonRpc> ConnectAsync()
    {
        var connected = _pipe.WaitForConnectionAsync();
        if (await Task.WhenAny(connected, _process.WaitForExitAsync()) != connected)
        {
            throw new IOException("The script's process did not start.");
        }

        var rpc = Rpc.Over(_pipe, _pipe);
        rpc.AddLocalRpcMethod(Worker.PrintMethod, (string text) => _print(text));
        rpc.StartListening();
        return rpc;
    }

    private void PrintStray(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null && Interlocked.Increment(ref _strayLines) <= MostStrayLines)
        {
            _print(line.Data + "\n");
        }
    }
}
