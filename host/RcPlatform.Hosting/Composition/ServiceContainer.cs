using System.Runtime.Loader;
using Autofac;
using Autofac.Core;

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
        foreach (var type in plugins.SelectMany(plugin => plugin.Classes).Where(IsComponent))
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
        var parameters = options.Values.SelectMany(option => new Parameter[]
        {
            new ResolvedParameter((parameter, _) => OptionValues.SameName(parameter.Name, option.Key), (_, _) => option.Value),
            new NamedPropertyParameter(option.Key, option.Value),
        });
        try
        {
            using var scope = _container.IsRegistered(type) || type.IsAbstract ? _container.BeginLifetimeScope() : ScopeWith(type);
            return scope.Resolve(type, parameters);
        }
        catch (Exception error) when (error is DependencyResolutionException or Autofac.Core.Activators.Reflection.NoConstructorsFoundException)
        {
            var cause = error.GetBaseException();
            string reason = cause switch
            {
                InputException => cause.Message,
                _ when cause.GetType().Assembly == typeof(IContainer).Assembly => WhatIsMissing(type, options, []),
                _ => $"A constructor threw {cause.Summary()}",
            };
            string origin = type.Assembly.IsCollectible || type.IsInterface ? "" : $" of {type.Assembly.GetName().Name}";
            throw new InputException($"{TypeNames.Of(type)}{origin} cannot be built. {reason}", cause);
        }
    }

    /// <summary>Other classes are data, which Autofac must not make up for a parameter that has a default.</summary>
    private static bool IsComponent(Type type) => typeof(IDesignCheck).IsAssignableFrom(type) || ServiceRegister.ServicesOf(type).Any();

    /// <summary>A script's own class needs a scope for its load context, or Autofac's caches would keep the script loaded.</summary>
    private ILifetimeScope ScopeWith(Type type)
    {
        void Register(ContainerBuilder builder) => builder.RegisterType(type).ExternallyOwned();
        return type.Assembly.IsCollectible
            ? _container.BeginLoadContextLifetimeScope(AssemblyLoadContext.GetLoadContext(type.Assembly)!, Register)
            : _container.BeginLifetimeScope(Register);
    }

    private string WhatIsMissing(Type type, OptionValues? options, HashSet<Type> waiting)
    {
        if (_applicationServices.ContainsKey(type))
        {
            return "";
        }

        type = type.IsAbstract ? Services.Choose(type) : type;
        if (waiting.Contains(type))
        {
            return $"{type.Name} needs itself, directly or through other services.";
        }

        if (type.GetConstructors().MinBy(constructor => constructor.GetParameters().Length) is not { } simplest)
        {
            return $"{type.Name} has no public constructor.";
        }

        var needed = simplest.GetParameters().Where(parameter => !parameter.IsOptional || _container.IsRegistered(parameter.ParameterType))
            .Select(parameter => (parameter.Name, Type: parameter.ParameterType))
            .Concat(OptionValues.OptionsOf(type).Where(OptionValues.IsRequired).Select(option => ((string?)option.Name, option.PropertyType)))
            .Where(need => options?.Values.Keys.Any(given => OptionValues.SameName(need.Item1, given)) != true);
        return needed.Select(need => IsService(need.Item2)
                ? WhatIsMissing(need.Item2, null, [.. waiting, type])
                : $"{type.Name} needs a value for '{need.Item1}', which only you can give: "
                    + $"build it with new {type.Name}({TypeNames.Parameters(simplest)}).")
            .FirstOrDefault(reason => reason.Length > 0) ?? "";
    }

    private bool IsService(Type type) =>
        _container.IsRegistered(type) || (type.IsInterface && type != typeof(IDesignCheck) && !typeof(IMaterial).IsAssignableFrom(type));
}
