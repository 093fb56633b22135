namespace RcPlatform.LoadTables.Tests;

/// <summary>The shares of some work that were told to be done, in order.</summary>
internal sealed class Shares : List<double>, IProgress<double>
{
    public void Report(double value) => Add(value);
}
