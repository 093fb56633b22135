using System.CommandLine;
using System.Globalization;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform run</c>.</summary>
internal sealed class RunCommand : Command
{
    private const double LongestTimeout = 1e6;

    private readonly Argument<string> _script = new("FILE") { Description = "The script, a .csx file." };
    private readonly Argument<string[]> _args = new("ARGS") { Description = "The script's Args. Put -- before them." };
    private readonly Option<string> _report = new("--report") { Description = "Write the report as HTML.", HelpName = "OUT.html" };
    private readonly Option<string> _json = new("--json") { Description = "Write the results as JSON.", HelpName = "OUT.json" };
    private readonly Option<string> _timeout = new("--timeout") { Description = "End a run that takes longer.", HelpName = "SECONDS" };
    private readonly Option<bool> _watch = new("--watch") { Description = "Run again whenever the script or its files are saved." };
    private readonly PluginsOption _plugins = new();

    public RunCommand() : base("run", "Run a script. Exits with 0 if every check passes, 1 if one does not, 2 on an error.")
    {
        Add(_script);
        Add(_args);
        foreach (var option in new Option[] { _report, _json, _plugins, _timeout, _watch })
        {
            Add(option);
        }

        SetAction(Run);
    }

    private static TimeSpan? ParseTimeout(string? text) => text is null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds is > 0 and <= LongestTimeout
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException($"--timeout takes a number of seconds above 0 and up to {LongestTimeout:0}, not '{text}'.");

    /// <summary>A mistyped option must not pass for an argument of the script: the report would silently not be written.</summary>
    private static void RequireKnownOptions(ParseResult parsed)
    {
        foreach (var token in parsed.Tokens.TakeWhile(token => token.Value != "--"))
        {
            if (token.Type == System.CommandLine.Parsing.TokenType.Argument && token.Value.StartsWith('-'))
            {
                throw new InputException($"'{token.Value}' is not expected here. 'rcplatform run --help' shows the options; "
                    + "a script's own arguments follow '--'.");
            }
        }
    }

    private int Run(ParseResult parsed)
    {
        RequireKnownOptions(parsed);
        var job = new RunJob(
            parsed.GetRequiredValue(_script), parsed.GetValue(_args) ?? [], _plugins.Folders(parsed),
            new ReportFiles(parsed.GetValue(_report), parsed.GetValue(_json)), ParseTimeout(parsed.GetValue(_timeout)));
        return parsed.GetValue(_watch) ? new Watcher(job).Run() : job.RunOnce();
    }
}
