using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>What the page shows of a run.</summary>
/// <param name="Summary">The verdict, or why there is none.</param>
internal sealed record RunOutcome(string Summary)
{
    public static readonly RunOutcome Stopped = new("The run was stopped.");

    /// <summary>The report, only if the script ran to its end.</summary>
    public string? Html { get; init; }

    public bool Passed { get; init; }

    public RunMessage[] Messages { get; init; } = [];

    /// <summary>The other files that the result depends on.</summary>
    public string[] Files { get; init; } = [];
}

/// <summary>An error or a warning of a run. It has a line only if that is in the script's own file.</summary>
internal sealed record RunMessage(bool IsError, string Text, string Cause, int? Line)
{
    public static RunMessage Of(HostDiagnostic found, string script) =>
        new(found.IsError, found.ToString(), found.Message, found.File == script ? found.Line : null);
}

internal sealed record RunRequest(string Script, string[] Args);

internal sealed record Printed(string Text);
