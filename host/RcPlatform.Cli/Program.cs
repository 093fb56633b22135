using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using RcPlatform;
using RcPlatform.Cli;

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
    return Terminal.Fail($"{parsed.Errors[0].Message} 'rcplatform --help' shows the usage.");
}

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
{
    return Terminal.Fail(error.Message);
}
