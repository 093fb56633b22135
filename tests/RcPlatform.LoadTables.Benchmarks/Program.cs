// Times whole tables from file to file. Each case runs in a process of its own, so that its peak memory is its own.
//
//   dotnet run -c Release --project tests/RcPlatform.LoadTables.Benchmarks [-- ROWS [CASE...]]
//
// The cases are ec2, dbn, empty (a check that does nothing: the cost of the files and the threads) and xlsx (the same,
// written to a workbook). Each is run on a tenth of the rows and then on all of them.
using System.Diagnostics;
using System.Globalization;
using RcPlatform;
using RcPlatform.LoadTables.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is ["--one", var name, var input])
{
    var clock = Stopwatch.StartNew();
    var (check, sections) = Building.Case(name);
    var bulk = new BulkCheck(check) { ResultsFile = Path.ChangeExtension(input, name == "xlsx" ? "out.xlsx" : "out.csv") };
    var result = bulk.Run(member => sections[Building.SectionOf(member)], LoadTable.Read(input, AxialSign.TensionPositive));
    using var self = Process.GetCurrentProcess();
    Console.WriteLine(
        $"{name,-6}{result.RowCount,10}{clock.Elapsed.TotalSeconds,9:F2}{self.TotalProcessorTime.TotalSeconds,9:F2}"
        + $"{self.PeakWorkingSet64 / 1e6,9:F0}{result.Members.Sum(member => member.FailedRows),9}{result.UnjudgedRows,12}");
    return result.UnjudgedRows == 0 ? 0 : 1;
}

int rows = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 1_000_000;
var folder = Directory.CreateTempSubdirectory("rcplatform-loads-");
try
{
    string[] tables = [.. new[] { rows / 10, rows }.Select(count => Building.WriteTable(folder.FullName, count))];
    Console.WriteLine($"{Building.Members} members, {Building.Sections} sections, {Environment.ProcessorCount} cores");
    Console.WriteLine("case        rows   wall s    CPU s  peak MB   failed  not judged");
    int exitCode = 0;
    foreach (string each in args.Length > 1 ? args[1..] : ["empty", "xlsx", "ec2", "dbn"])
    {
        foreach (string table in tables)
        {
            using var child = Process.Start(Environment.ProcessPath, ["--one", each, table]);
            child.WaitForExit();
            exitCode |= child.ExitCode;
        }
    }

    return exitCode;
}
finally
{
    folder.Delete(recursive: true);
}
