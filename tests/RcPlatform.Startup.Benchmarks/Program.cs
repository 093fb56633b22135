// With no arguments this is the empty .NET program that the tool is compared with.
if (args is [var tool, var script])
{
    RcPlatform.Startup.Benchmarks.StartupTimes.Measure(tool, script);
}
else if (args.Length > 0)
{
    throw new ArgumentException("Give the installed rcplatform and a script.");
}
