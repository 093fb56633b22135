namespace RcPlatform.Hosting;

/// <summary>How a script's execution ended.</summary>
internal sealed record Ending(RunStatus Status, HostDiagnostic? Diagnostic = null, object? ReturnValue = null);
