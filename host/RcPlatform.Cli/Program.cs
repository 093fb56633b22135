using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using RcPlatform;
using RcPlatform.Cli;

if (args is ["run", ..])
{
    WarmUp.Start();
}

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
using var terminal = new Terminal();
var root = new Command("rcplatform", "Designs reinforced-concrete and composite sections from C# scripts.")
{
    new RunCommand(), new PluginsCommand(), new NewCommand(), new HelpOption(), new VersionOption(),
};

// A script's argument may begin with '@', which would otherwise name a file of further arguments.
var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is ParseErrorAction)
{
    string cause = parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is not expected here." : parsed.Errors[0].Message;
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
