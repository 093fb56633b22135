namespace RcPlatform.Hosting.Tests;

/// <summary>A test with a folder of its own, and a real host that loads the plugins put there.</summary>
public abstract class HostTest : IDisposable
{
    /// <summary>The bundled plugins and no cache.</summary>
    internal static readonly ScriptHost Plain = new(new HostOptions { CacheFolder = null });

    internal Sandbox Sandbox { get; } = new();

    protected static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static ScriptResult Passed(ScriptResult result)
    {
        Assert.True(result.Passed, $"{result.Status}\n{string.Join('\n', result.Diagnostics)}\n{result.Output}");
        return result;
    }

    protected static HostDiagnostic ErrorOf(ScriptResult result)
    {
        Assert.Equal(RunStatus.Error, result.Status);
        return Assert.Single(result.Diagnostics, diagnostic => diagnostic.IsError);
    }

    protected HostOptions Options() => new() { CacheFolder = Sandbox.Cache, PluginFolders = { Sandbox.Plugins } };

    protected ScriptHost NewHost() => new(Options());

    protected Task<ScriptResult> Run(string code, ScriptHost host = null, RunOptions options = null) =>
        (host ?? Plain).RunFileAsync(Sandbox.Write("main.csx", code), options, Token);

    protected async Task<object> ValueOf(string code, ScriptHost host = null) => Passed(await Run(code, host)).ReturnValue;
}
