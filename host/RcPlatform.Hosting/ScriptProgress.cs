namespace RcPlatform.Hosting;

/// <summary>How far a long piece of work in a script has come.</summary>
/// <param name="Activity">What is being done.</param>
/// <param name="Fraction">From 0 to 1. The last report of an activity is 1.</param>
public readonly record struct ScriptProgress(string Activity, double Fraction);
