namespace RcPlatform.Hosting;

/// <summary>Which class of which plugin supplies each service.</summary>
internal sealed class ServiceRegister(IReadOnlyList<Plugin> plugins)
{
    private readonly ILookup<Type, Candidate> _candidates = plugins
        .SelectMany(plugin => plugin.Classes.SelectMany(type => ServicesOf(type).Select(service => (service, type, plugin))))
        .ToLookup(found => found.service, found => new Candidate(found.type, found.plugin));

    public IEnumerable<Type> Services => _candidates.Select(candidates => candidates.Key);

    private static bool IsEngineersChoice(Type type) =>
        type == typeof(IDesignCheck) || type == typeof(IColumn) || typeof(IMaterial).IsAssignableFrom(type);

    /// <summary>The interfaces under which a class is offered.</summary>
    public static IEnumerable<Type> ServicesOf(Type type) => !type.IsClass || IsEngineersChoice(type) ? [] :
        type.GetInterfaces().Where(service =>
            service.IsVisible && !IsEngineersChoice(service) && !Framework.Contains(service.Assembly.GetName().Name!));

    /// <summary>The classes of the highest rank for a service. It can be supplied if there is exactly one.</summary>
    public IReadOnlyList<Type> Favourites(Type service) =>
        [.. InTheRunning(service).GroupBy(candidate => candidate.Rank).MaxBy(rank => rank.Key)?.Select(best => best.Class) ?? []];

    public Type Choose(Type service) => Favourites(service) is [var only] ? only : throw new InputException(WhyNoChoice(service));

    public string WhyNoChoice(Type service) => Favourites(service) switch
    {
        [] when IsEngineersChoice(service) =>
            $"Which {service.Name} to use is the engineer's choice. Name the class, or pass one.",
        [] => $"No loaded plugin supplies {TypeNames.Of(service)}. Add a plugin that does, or pass your own to the constructor.",
        var several => $"Several classes supply {TypeNames.Of(service)}, and no single one is the default: "
            + string.Join(", ", several.Select(type => $"{type.Name} in {type.Assembly.GetName().Name}"))
            + ". Pass one to the constructor, or mark just one with [DefaultService].",
    };

    /// <summary>
    /// A user's class may have supplied the service before a later bundled one came, and then goes on doing so.
    /// </summary>
    private IEnumerable<Candidate> InTheRunning(Type service) =>
        _candidates[service].Any(candidate => !candidate.Plugin.IsBundled) && FirstRelease.Has(service.Name)
            ? _candidates[service].Where(candidate => !candidate.Plugin.IsBundled || FirstRelease.Has(candidate.Class.Name))
            : _candidates[service];

    private sealed record Candidate(Type Class, Plugin Plugin)
    {
        public int Rank => !Class.IsDefined(typeof(DefaultServiceAttribute), inherit: false) ? 0 : Plugin.IsBundled ? 1 : 2;
    }
}
