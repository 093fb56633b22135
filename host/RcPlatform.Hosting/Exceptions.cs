using System.Reflection;

namespace RcPlatform.Hosting;

/// <summary>Gets from an exception to what a user needs to be told.</summary>
internal static class Exceptions
{
    /// <summary>The exception without the wrappers that tasks, reflection and static constructors put round it.</summary>
    public static Exception Unwrap(this Exception error) =>
        error is AggregateException or TargetInvocationException or TypeInitializationException
        && error.InnerException is { } inner
            ? inner.Unwrap()
            : error;

    /// <summary>The message on one line. Unless it was written for users, the exception's type comes first.</summary>
    public static string Summary(this Exception error)
    {
        var cause = error.Unwrap();
        string message = cause.Message.Trim().ReplaceLineEndings(" ");
        return cause is InputException ? message : $"{cause.GetType().Name}: {message}";
    }

    public static bool IsAboutAFile(this Exception error) => error is IOException or UnauthorizedAccessException;
}
