using System.Runtime.InteropServices;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>While a script runs, keeps any other end of the process from looking like a verdict.</summary>
internal sealed class ProcessGuard : IDisposable
{
    private readonly RunJob _job;
    private readonly ScriptHost _host;
    private readonly PosixSignalRegistration[] _signals;

    public ProcessGuard(RunJob job, ScriptHost host)
    {
        (_job, _host) = (job, host);
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        AppDomain.CurrentDomain.UnhandledException += OnUnhandledException;
        _signals = job.Files.AreAskedFor ? [Watch(PosixSignal.SIGINT), Watch(PosixSignal.SIGTERM)] : [];
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        AppDomain.CurrentDomain.UnhandledException -= OnUnhandledException;
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private void OnExit(object? sender, EventArgs args) => Environment.ExitCode = _job.Files.Abandon(
        $"{_job.Script}: error: The script ended the process, so there is no verdict. Use 'return;' to stop early.");

    private void OnUnhandledException(object sender, UnhandledExceptionEventArgs args)
    {
        Dispose();
        var error = ScriptErrors.Describe((Exception)args.ExceptionObject, _job.Script, _host.Plugins);
        Environment.Exit(_job.Files.Abandon(error.ToString()));
    }

    private PosixSignalRegistration Watch(PosixSignal signal) =>
        PosixSignalRegistration.Create(signal, _ => _job.Files.Abandon(RunJob.Interrupted));
}
