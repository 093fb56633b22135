using System.Reflection;
using Microsoft.Extensions.Logging;

namespace RcPlatform.Hosting;

/// <summary>How a <see cref="ScriptHost"/> is set up. The host reads the options once, when it is created.</summary>
public sealed class HostOptions
{
    private readonly HashSet<Type> _namedServices = [];

    /// <summary>Folders whose subfolders each hold one plugin, as <c>NAME/NAME.dll</c>. Bundled ones need none.</summary>
    public IList<string> PluginFolders { get; } = [];

    /// <summary>The application's own assemblies that scripts may use, and that plugins share with it.</summary>
    public IList<Assembly> References { get; } = [];

    /// <summary>
    /// Where compiled scripts are kept, or null to keep none. By default it is the folder in the environment variable
    /// <c>RCPLATFORM_CACHE</c>, or else one in the user's profile.
    /// </summary>
    public string? CacheFolder { get; set; } = ScriptCache.DefaultFolder();

    /// <summary>Whether scripts may fetch packages with <c>#r "nuget: Name, 1.2.3"</c>, which takes the .NET SDK.</summary>
    public bool AllowNuGet { get; set; }

    /// <summary>Receives what the host does: plugins loaded or refused, cache trouble, and the outcome of each run.</summary>
    public ILoggerFactory? LoggerFactory { get; set; }

    internal string BundledFolder { get; set; } = Path.Join(AppContext.BaseDirectory, "plugins");

    internal long CacheLimit { get; set; } = ScriptCache.DefaultLimit;

    internal Dictionary<Type, Func<object>> Services { get; } = [];

    /// <summary>
    /// Supplies <paramref name="service"/> wherever a <typeparamref name="T"/> is needed, before any plugin's. A class is
    /// supplied for its service interfaces too.
    /// </summary>
    public HostOptions AddService<T>(T service) where T : class
    {
        Require.NotNull(service);
        return Add(typeof(T), typeof(T).IsInterface ? typeof(T) : service.GetType(), () => service);
    }

    /// <summary>Calls <paramref name="create"/> each time that a <typeparamref name="T"/> is needed.</summary>
    public HostOptions AddService<T>(Func<T> create) where T : class => Add(typeof(T), typeof(T), Require.NotNull(create));

    /// <summary>An interface that was named itself is not taken over by a class that merely has it.</summary>
    private HostOptions Add(Type named, Type supplier, Func<object> create)
    {
        _namedServices.Add(named);
        foreach (var service in ServiceRegister.ServicesOf(supplier).Except(_namedServices).Append(named))
        {
            Services[service] = create;
        }

        return this;
    }
}
