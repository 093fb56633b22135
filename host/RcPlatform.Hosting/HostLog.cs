using Microsoft.Extensions.Logging;

namespace RcPlatform.Hosting;

/// <summary>The host's log messages. With no logger, they cost nothing at start-up.</summary>
internal sealed partial class HostLog(ILoggerFactory? factory)
{
    public Messages? Write { get; } = factory is null ? null : new Messages(factory.CreateLogger("RcPlatform.Hosting"));

    internal sealed partial class Messages(ILogger logger)
    {
        [LoggerMessage(1, LogLevel.Debug, "Loaded the plugin {Name} from {Folder}")]
        public partial void PluginLoaded(string name, string folder);

        [LoggerMessage(2, LogLevel.Warning, "{Problem}")]
        public partial void PluginProblem(string problem, Exception? exception);

        [LoggerMessage(3, LogLevel.Information, "The cache of compiled scripts in {Folder} cannot be used")]
        public partial void CacheUnusable(string folder, Exception exception);

        [LoggerMessage(4, LogLevel.Information, "Ran {Script}: {Status} (from the cache: {WasCached})")]
        public partial void Ran(string? script, RunStatus status, bool wasCached);

        [LoggerMessage(5, LogLevel.Warning, "{Diagnostic}")]
        public partial void ScriptProblem(HostDiagnostic diagnostic);
    }
}
