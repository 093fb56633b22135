using System.Globalization;

namespace RcPlatform.Hosting;

/// <summary>An error or a warning about a script or a plugin.</summary>
public sealed record HostDiagnostic
{
    internal HostDiagnostic(bool isError, string message, string? file = null, int? line = null, int? column = null) =>
        (IsError, Message, File, Line, Column) = (isError, message, file, line, column);

    /// <summary>Whether it ended the run.</summary>
    public bool IsError { get; }

    /// <summary>The cause and, where it is known, what to do.</summary>
    public string Message { get; }

    /// <summary>The full path of the file concerned, if there is one.</summary>
    public string? File { get; }

    /// <summary>The line, counted from 1, if it is known.</summary>
    public int? Line { get; }

    /// <summary>The column, counted from 1, if it is known.</summary>
    public int? Column { get; }

    /// <summary>The id of the rule, such as <c>RC0002</c>, or of the compiler's error, if there is one.</summary>
    public string? Id { get; internal init; }

    /// <summary>The line on which the text concerned ends, counted from 1.</summary>
    internal int? EndLine { get; init; }

    /// <summary>The column just after the text concerned, counted from 1.</summary>
    internal int? EndColumn { get; init; }

    /// <summary>The exception behind it, if there was one.</summary>
    public Exception? Exception { get; internal init; }

    /// <summary>One line, as compilers write it: <c>beam.csx:12: error: ...</c>.</summary>
    public override string ToString()
    {
        string place = string.Create(CultureInfo.InvariantCulture, $"{Shorten(File)}{Line:\\:0}{Column:\\:0}");
        return $"{place}{(File is null ? "" : ": ")}{(IsError ? "error" : "warning")}: {Message}";
    }

    /// <summary>A path as the user knows it: relative if it lies under the working directory.</summary>
    internal static string? Shorten(string? path) => path is null ? null : WorkingFolder.Relative(path) ?? path;
}
