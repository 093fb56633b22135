namespace RcPlatform.Hosting;

/// <summary>Builds checks and services. Autofac is loaded, and its container built, only when something first asks.</summary>
internal sealed class Composer(IReadOnlyList<Plugin> plugins, Dictionary<Type, Func<object>> applicationServices)
{
    private readonly Lazy<ServiceContainer> _container = new(() => new ServiceContainer(plugins, applicationServices));

    public ServiceRegister Services => _container.Value.Services;

    public object Resolve(Type type) => _container.Value.Resolve(type, new OptionValues(type, []));

    public object Create(Type type, OptionValues options) => options.ApplyTo(_container.Value.Resolve(type, options));
}
