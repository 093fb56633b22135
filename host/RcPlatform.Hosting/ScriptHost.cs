using System.Reflection;
using System.Text;

namespace RcPlatform.Hosting;

/// <summary>
/// Loads plugins, builds their checks and runs scripts. Create one and keep it: it is safe to use from many threads.
/// Scripts and plugins are trusted code, and run with all the rights of the process.
/// </summary>
public sealed class ScriptHost
{
    private readonly ScriptRunner _runner;

    /// <summary>Loads the bundled plugins and those in <see cref="HostOptions.PluginFolders"/>.</summary>
    /// <exception cref="InputException">
    /// A folder of plugins does not exist or cannot be read, or the application is a self-contained single file.
    /// </exception>
    public ScriptHost(HostOptions? options = null)
    {
        Framework.RequireFiles();
        options ??= new HostOptions();
        var log = new HostLog(options.LoggerFactory);
        var application = options.References.Concat(options.Services.Keys.Select(service => service.Assembly));
        var shared = new AssemblyMap().With(application);
        var plugins = new PluginSet(options.BundledFolder, options.PluginFolders, shared, log);
        (Plugins, PluginProblems) = (plugins.Loaded, plugins.Problems);
        Composer = new Composer(Plugins, new(options.Services));
        var cache = options.CacheFolder is { } folder ? new ScriptCache(folder, options.CacheLimit, log) : null;
        Environment = new ScriptEnvironment(shared.With(Plugins), Plugins) { Packages = options.AllowNuGet ? new(cache) : null };
        _runner = new ScriptRunner(Environment, Composer, cache, log);
    }

    /// <summary>The plugins that are loaded, the bundled ones first.</summary>
    public IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>A warning for each plugin that was refused or whose names clash, with the cause.</summary>
    public IReadOnlyList<HostDiagnostic> PluginProblems { get; }

    internal Composer Composer { get; }

    internal ScriptEnvironment Environment { get; }

    /// <summary>Runs a script file. Whatever goes wrong, and a cancellation too, is in the result and is not thrown.</summary>
    public Task<ScriptResult> RunFileAsync(string path, RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        Require.NotNull(path);
        return _runner.RunAsync(() => SourceFile.Read(path), options ?? new RunOptions(), cancellationToken);
    }

    /// <summary>Runs code as if it were the file <c>script.csx</c> in the working directory.</summary>
    public Task<ScriptResult> RunCodeAsync(string code, RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        var script = new SourceFile(Path.GetFullPath("script.csx"), Encoding.UTF8.GetBytes(Require.NotNull(code)));
        return _runner.RunAsync(() => script, options ?? new RunOptions(), cancellationToken);
    }

    /// <summary>A service, or a class built with the services that its constructor takes.</summary>
    /// <exception cref="InputException">It cannot be built. The message says what to do.</exception>
    public T Resolve<T>() where T : class => (T)Composer.Resolve(typeof(T));

    /// <summary>Builds a check from the name of its class, such as "DbnStrength".</summary>
    /// <param name="name">The class's name, or its full name where two plugins share one.</param>
    /// <param name="options">Its options and its constructor's parameters, by name. An enum may be given as text.</param>
    /// <exception cref="InputException">The name or an option is unknown, or the check cannot be built.</exception>
    public IDesignCheck CreateCheck(string name, params IEnumerable<(string Name, object Value)> options)
    {
        var checks = Components.ChecksOfTheCore.Concat(Plugins.SelectMany(plugin => plugin.Checks));
        var check = Lookup.Find("check", name, checks, type => type.FullName!, GivesWay);
        return (IDesignCheck)Composer.Create(check, new OptionValues(check, options));
    }

    /// <summary>An entry of a plugin's catalogue: <c>FromCatalogue&lt;IMaterial&gt;("Dbn.Concretes", "C25/30")</c>.</summary>
    /// <param name="catalogue">The catalogue, as <c>rcplatform plugins</c> names it.</param>
    /// <param name="name">The entry.</param>
    /// <exception cref="InputException">Either name is unknown, or the entry is not a <typeparamref name="T"/>.</exception>
    public T FromCatalogue<T>(string catalogue, string name) =>
        Lookup.Entry<T>(Plugins.SelectMany(plugin => plugin.Catalogues), catalogue, name, GivesWay);

    /// <summary>Whether a check or a catalogue is RcPlatform's own, and younger than a user's of the same name may be.</summary>
    private bool GivesWay(MemberInfo member) =>
        !Plugins.Any(plugin => !plugin.IsBundled && plugin.Assembly == member.Module.Assembly)
        && !(member is Type ? FirstRelease.Has(member.Name) : FirstRelease.Has(member.DeclaringType!.Name, member.Name));
}
