using System.Runtime.InteropServices;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>While a script runs, keeps any other end of the process from looking like a verdict, or leaving drafts.</summary>
internal sealed class ProcessGuard : IDisposable
{
    private static volatile bool _isOwnExit;

    private readonly RunJob _job;
    private readonly ScriptHost _host;
    private readonly PosixSignalRegistration[] _signals;

    public ProcessGuard(RunJob job, ScriptHost host)
    {
        (_job, _host) = (job, host);
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        AppDomain.CurrentDomain.UnhandledException += OnUnhandledException;
        _signals = [Watch(PosixSignal.SIGINT), Watch(PosixSignal.SIGTERM), Watch(PosixSignal.SIGHUP), Watch(PosixSignal.SIGQUIT)];
    }

    /// <summary>Ends the process without blaming the script for it.</summary>
    public static void Exit(int exitCode)
    {
        _isOwnExit = true;
        Environment.Exit(exitCode);
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        AppDomain.CurrentDomain.UnhandledException -= OnUnhandledException;
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private void OnExit(object? sender, EventArgs args) => Environment.ExitCode = _isOwnExit
        ? ExitCode.Error
        : _job.Files.Abandon($"{_job.Script}: error: The script ended the process, so there is no verdict. "
            + "Use 'return;' to stop early, and Report.Fail to fail the run.");

    private void OnUnhandledException(object sender, UnhandledExceptionEventArgs args)
    {
        var error = ScriptErrors.Describe((Exception)args.ExceptionObject, _job.Script, _host.Plugins);
        Exit(_job.Files.Abandon(error.ToString()));
    }

    private void OnSignal(PosixSignalContext context)
    {
        AtomicFile.DeleteDrafts();
        Terminal.TryBriefly(() => _job.Files.Abandon(RunJob.Interrupted));
        AtomicFile.DeleteDrafts();
    }

    private PosixSignalRegistration Watch(PosixSignal signal) => PosixSignalRegistration.Create(signal, OnSignal);
}
