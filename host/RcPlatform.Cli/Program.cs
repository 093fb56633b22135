using System.Globalization;
using RcPlatform.Cli;

if (args is ["run", ..])
{
    WarmUp.Start();
}

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
int exitCode;
using (new Terminal())
{
    exitCode = new MainCommand().Run(args);
}

// Returning would wait for any thread that a script left running.
Environment.Exit(ErrorStream.HasLostText ? ExitCode.Error : exitCode);
