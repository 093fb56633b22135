namespace RcPlatform.Cli;

/// <summary>The files of <c>--report</c> and <c>--json</c>. Each is written whole, or the user is told that it was not.</summary>
internal sealed class ReportFiles(string? html, string? json)
{
    private static readonly StringComparison PathCase =
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private volatile bool _hasWrittenHtml, _hasWrittenJson;
    private int _abandonments;

    /// <summary>Refuses, before any work, a file that cannot be written or would replace one of the user's.</summary>
    public void RequireWritable(string[] inputs)
    {
        RequireWritable("--report", html, inputs);
        RequireWritable("--json", json, inputs);
        if (html is not null && json is not null && AreSame(html, json))
        {
            throw new InputException($"--report and --json both name '{html}'.");
        }
    }

    public void Reset() => (_hasWrittenHtml, _hasWrittenJson, _abandonments) = (false, false, 0);

    public void Write(Report report)
    {
        if (html is not null)
        {
            report.SaveHtml(html);
            _hasWrittenHtml = true;
            Terminal.Error.WriteLine($"Wrote {html}");
        }

        if (json is not null)
        {
            report.SaveJson(json);
            _hasWrittenJson = true;
            Terminal.Error.WriteLine($"Wrote {json}");
        }
    }

    /// <summary>Ends a run that gave no verdict: says, once, why, and which files are therefore not its own.</summary>
    public int Abandon(string? message = null)
    {
        if (Interlocked.Increment(ref _abandonments) > 1)
        {
            return ExitCode.Error;
        }

        if (message is not null)
        {
            Terminal.Error.WriteLine(message);
        }

        foreach (string path in new[] { _hasWrittenHtml ? null : html, _hasWrittenJson ? null : json }.OfType<string>())
        {
            Terminal.Error.WriteLine(File.Exists(path)
                ? $"'{path}' was not written. The file there is an earlier one, "
                    + $"of {File.GetLastWriteTime(path):yyyy-MM-dd HH:mm:ss}, and is NOT the result of this run."
                : $"'{path}' was not written.");
        }

        return ExitCode.Error;
    }

    private static void RequireWritable(string option, string? path, string[] inputs)
    {
        string? cause = path switch
        {
            null => null,
            _ when string.IsNullOrWhiteSpace(path) => "the name is empty",
            _ when Directory.Exists(path) => "it is a folder",
            _ when !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) => "its folder does not exist",
            _ when Path.GetExtension(path).Equals(".csx", StringComparison.OrdinalIgnoreCase) => "it would replace a script",
            _ when inputs.Any(input => File.Exists(input) && AreSame(input, path)) => "it is an input of this run",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InputException($"{option} cannot write '{path}': {cause}.");
        }

        if (path is not null)
        {
            AtomicFile.RequireWritable(path);
        }
    }

    private static bool AreSame(string a, string b) => Target(a).Equals(Target(b), PathCase);

    private static string Target(string path) =>
        new FileInfo(path) is var file && file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
}
