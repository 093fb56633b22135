// The solver's property tests on many more cases. Arguments: the number of cases, and the first seed.
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using RcPlatform.Tests.Solver;

int cases = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 1_000_000;
int first = args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 0;
int sections = cases / SolverProperties.Cases;
var findings = new ConcurrentBag<Finding>();
var clock = Stopwatch.StartNew();
Parallel.For(first, first + sections, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, seed =>
{
    using var watchdog = new Timer(_ => Environment.FailFast($"Seed {seed} hangs."), null, 60_000, Timeout.Infinite);
    SolverProperties.Run(seed).ForEach(findings.Add);
});

var faults = findings.Where(finding => finding.IsFault).OrderBy(fault => fault.Place, StringComparer.Ordinal).ToList();
faults.ForEach(fault => Console.WriteLine($"FAULT {fault.Property} | {fault.Place}"));
foreach (var folds in findings.Where(finding => !finding.IsFault).GroupBy(fold => fold.Property).OrderBy(group => group.Key))
{
    var sorted = folds.OrderByDescending(fold => fold.Gap).ToList();
    Console.WriteLine($"{sorted.Count} folds where {folds.Key}; median gap {sorted[sorted.Count / 2].Gap:G2}, the widest:");
    sorted.Take(3).ToList().ForEach(fold => Console.WriteLine($"    {fold.Gap:G2} at {fold.Place}"));
}

int folded = findings.Where(finding => !finding.IsFault).DistinctBy(fold => fold.Place).Count();
Console.WriteLine($"{cases} cases in {clock.Elapsed.TotalSeconds:F0} s: {faults.Count} faults, {folded} cases with a fold");
return faults.Count == 0 ? 0 : 1;
