using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>An instance of a class, built to read its options' defaults from.</summary>
/// <param name="Instance">Null if it could not be built.</param>
/// <param name="IsMadeUp">Whether it was given blanks for values that only the user has. Refusing them is no fault.</param>
/// <param name="Problem">Why it could not be built, if that is a fault.</param>
internal sealed record ClassSample(object? Instance, bool IsMadeUp, string? Problem = null)
{
    public static ClassSample Of(Type type, Composer composer)
    {
        if (type.SimplestConstructor() is not { } simplest)
        {
            return new(null, IsMadeUp: false);
        }

        bool IsService(ParameterInfo parameter) => composer.Services.Services.Contains(parameter.ParameterType);
        var parameters = simplest.GetParameters();
        bool isMadeUp = parameters.Any(parameter => !parameter.IsOptional && !IsService(parameter));
        object? Argument(ParameterInfo parameter) => parameter switch
        {
            { IsOptional: true } => Type.Missing,
            _ when IsService(parameter) => composer.Resolve(parameter.ParameterType),
            _ => null,
        };

        try
        {
            return new(simplest.Invoke([.. parameters.Select(Argument)]), isMadeUp);
        }
        catch (Exception error) when (error is InputException or TargetInvocationException)
        {
            string problem = error is InputException ? error.Message : $"Its constructor threw {error.Summary()}";
            return new(null, isMadeUp, isMadeUp ? null : problem);
        }
    }
}
