using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform</c> itself. A wrong command line is an error like any other.</summary>
internal sealed class MainCommand : Command
{
    public MainCommand() : base("rcplatform", "Designs reinforced-concrete and composite sections from C# scripts.")
    {
        Add(new RunCommand());
        Add(new EditCommand());
        Add(new ReplCommand());
        Add(new PluginsCommand());
        Add(new NewCommand());
        Add(new LspCommand());
        Add(new WorkerCommand());
        Add(new HelpOption());
        Add(new VersionOption());
    }

    public int Run(string[] args)
    {
        // A script's argument may begin with '@', which would otherwise name a file of further arguments.
        var parsed = Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            string cause = parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is not expected." : parsed.Errors[0].Message;
            return Terminal.Fail($"{cause} 'rcplatform --help' shows the usage.");
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return Terminal.Fail(error.Message);
        }
    }
}
