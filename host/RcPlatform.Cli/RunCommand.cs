using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform run</c>.</summary>
internal sealed class RunCommand : Command
{
    private readonly Argument<string> _script = new("FILE") { Description = "The script, a .csx file." };
    private readonly Argument<string[]> _args = new("ARGS") { Description = "The script's Args. Put -- before them." };
    private readonly Option<string> _report =
        new("--report") { Description = "Write the report as HTML.", HelpName = "OUT.html" };
    private readonly Option<string> _json = new("--json") { Description = "Write the results as JSON.", HelpName = "OUT.json" };
    private readonly Option<string> _timeout =
        new("--timeout") { Description = "End a run that takes longer.", HelpName = "SECONDS" };
    private readonly Option<bool> _watch =
        new("--watch") { Description = "Run again whenever the script or its files are saved." };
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

    private static TimeSpan ParseTimeout(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds is > 0 and <= 1e6
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException($"--timeout takes a number of seconds, above 0 and up to a million, not '{text}'.");

    /// <summary>A mistyped option or a second script must not pass for an argument: it would silently be ignored.</summary>
    public static void RequireDashesBeforeArgs(ParseResult parsed, string[] args)
    {
        int afterDashes = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count();
        if (args.Length > afterDashes)
        {
            string command = parsed.CommandResult.Command.Name;
            throw new InputException($"'{args[0]}' is not expected here. 'rcplatform {command} --help' shows "
                + "the options; a script's own arguments follow '--'.");
        }
    }

    private int Run(ParseResult parsed)
    {
        var files = new ReportFiles(parsed.GetValue(_report), parsed.GetValue(_json));
        try
        {
            string script = parsed.GetRequiredValue(_script);
            string[] args = parsed.GetValue(_args) ?? [];
            RequireDashesBeforeArgs(parsed, args);
            files.RequireWritable(inputs: [script, .. args]);
            var job = new RunJob(script, args, files, parsed.GetValue(_timeout) is { } timeout ? ParseTimeout(timeout) : null);
            string[] plugins = _plugins.Folders(parsed);
            if (parsed.GetValue(_watch))
            {
                return new Watcher(job, plugins).Run();
            }

            using var deadline = job.Timeout is { } limit ? new Deadline(job, limit) : null;
            return job.Run(PluginsOption.CreateHost(plugins), new RunOptions(), deadline?.Token ?? default, superseded: default);
        }
        catch (InputException error)
        {
            return files.Abandon($"error: {error.Message}");
        }
    }
}
