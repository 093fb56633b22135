using System.Runtime.Loader;
using Autofac;
using Autofac.Core;
using Autofac.Core.Activators.Reflection;

namespace RcPlatform.Hosting;

/// <summary>The Autofac container of the plugins' classes, and its failures put in a user's words.</summary>
internal sealed class ServiceContainer
{
    private readonly Dictionary<Type, Func<object>> _applicationServices;
    private readonly IContainer _container;

    public ServiceContainer(IReadOnlyList<Plugin> plugins, Dictionary<Type, Func<object>> applicationServices)
    {
        (Services, _applicationServices) = (new ServiceRegister(plugins), applicationServices);
        var builder = new ContainerBuilder();
        foreach (var type in plugins.SelectMany(plugin => plugin.Classes).Where(Components.IsComponent))
        {
            builder.RegisterType(type).ExternallyOwned();
        }

        foreach (var service in Services.Services)
        {
            builder.Register(context => context.Resolve(Services.Choose(service))).As(service).ExternallyOwned();
        }

        foreach (var (service, create) in applicationServices)
        {
            builder.Register(_ => create()).As(service).ExternallyOwned();
        }

        _container = builder.Build();
    }

    public ServiceRegister Services { get; }

    public object Resolve(Type type, OptionValues options)
    {
        Parameter[] parameters =
        [
            .. options.Values.Select(option => new NamedPropertyParameter(option.Key, option.Value)),
            new ResolvedParameter((wanted, _) => options.Has(wanted.Name), (wanted, _) => options.Values[wanted.Name!]),
        ];
        try
        {
            using var scope = ScopeWith(type);
            return scope.Resolve(type, parameters);
        }
        catch (Exception error) when (error is DependencyResolutionException or NoConstructorsFoundException)
        {
            var cause = error.GetBaseException();
            string reason = cause switch
            {
                InputException => cause.Message,
                DependencyResolutionException or NoConstructorsFoundException => Obstacle(type, options, []) ?? cause.Summary(),
                _ => $"A constructor threw {cause.Summary()}",
            };
            string origin = type.Assembly.IsCollectible || type.IsInterface ? "" : $" of {type.Assembly.GetName().Name}";
            throw new InputException($"{TypeNames.Of(type)}{origin} cannot be built. {reason}", cause);
        }
    }

    private ILifetimeScope ScopeWith(Type type)
    {
        void Register(ContainerBuilder builder)
        {
            if (!type.IsAbstract && !_applicationServices.ContainsKey(type))
            {
                builder.RegisterType(type).ExternallyOwned();
            }
        }

        // A script's own type needs a scope for its load context, or Autofac's caches would keep the script loaded.
        return type.Assembly.IsCollectible
            ? _container.BeginLoadContextLifetimeScope(AssemblyLoadContext.GetLoadContext(type.Assembly)!, Register)
            : _container.BeginLifetimeScope(Register);
    }

    /// <summary>The first thing that keeps a type from being built, or null if there is none.</summary>
    private string? Obstacle(Type type, OptionValues? options, HashSet<Type> waiting)
    {
        if (_applicationServices.ContainsKey(type))
        {
            return null;
        }

        if (type.IsAbstract)
        {
            return Services.Favourites(type) is [var supplier] ? Obstacle(supplier, null, waiting) : Services.WhyNoChoice(type);
        }

        if (waiting.Contains(type))
        {
            return $"{type.Name} needs itself, directly or through other services.";
        }

        if (type.SimplestConstructor() is not { } simplest)
        {
            return $"{type.Name} has no public constructor.";
        }

        var required = OptionValues.OptionsOf(type).Where(OptionValues.IsRequired).ToList();
        string settings = required.Count == 0 ? "" : $" {{ {string.Join(", ", required.Select(each => $"{each.Name} = …"))} }}";
        string? Need(string name, Type needed) =>
            options?.Has(name) == true ? null
            : needed.IsInterface || needed.IsComponent() ? Obstacle(needed, null, [.. waiting, type])
            : $"{type.Name} needs a value for '{name}', which only you can give. "
                + $"Build it with new {type.Name}({TypeNames.Parameters(simplest)}){settings}.";

        return simplest.GetParameters()
            .Where(parameter => !parameter.IsOptional || Services.Services.Contains(parameter.ParameterType))
            .Select(parameter => Need(parameter.Name!, parameter.ParameterType))
            .Concat(required.Select(option => Need(option.Name, option.PropertyType)))
            .FirstOrDefault(obstacle => obstacle is not null);
    }
}
