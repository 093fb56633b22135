// Times whole tables from file to file. Each case runs in a process of its own, so that its peak memory is its own.
//
//   dotnet run -c Release --project tests/RcPlatform.LoadTables.Benchmarks [-- ROWS [CASE...]]
//
// A case is the name of a check, such as Ec2Strength; empty (a check that does nothing: the cost of the files and the
// threads); xlsx (the same, written to a workbook); or building (an export to a schedule and a report, on a fifth of the rows).
using System.Diagnostics;
using System.Globalization;
using RcPlatform.LoadTables.Benchmarks;

const string Building = "building";
const int RowsForOneOfBuilding = 5;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is ["--one", var name, var input])
{
    var clock = Stopwatch.StartNew();
    var result = name == Building ? await BuildingCase.Run(input) : new RowsCase(name).Run(input);
    using var self = Process.GetCurrentProcess();
    Console.WriteLine(
        $"{name,-14}{result.RowCount,10}{clock.Elapsed.TotalSeconds,9:F2}{self.TotalProcessorTime.TotalSeconds,9:F2}"
        + $"{self.PeakWorkingSet64 / 1e6,9:F0}{result.Members.Sum(member => member.FailedRows),9}{result.UnjudgedRows,12}");
    return result.UnjudgedRows == 0 ? 0 : 1;
}

int rows = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 1_000_000;
string[] cases = args.Length > 1
    ? args[1..]
    : ["empty", "xlsx", "Ec2Strength", "Ec2Beam", "Ec2Column", "DbnStrength", "AciStrength", Building];
var folder = Directory.CreateTempSubdirectory("rcplatform-loads-");
try
{
    Console.WriteLine($"{Environment.ProcessorCount} cores");
    Console.WriteLine("case                rows   wall s    CPU s  peak MB   failed  not judged");
    int exitCode = 0;
    foreach (string each in cases)
    {
        string table = each == Building
            ? await BuildingCase.WriteWorkbook(folder.FullName, rows / RowsForOneOfBuilding / BuildingCase.RowsOfMember)
            : new RowsCase(each).WriteTable(folder.FullName, rows);
        using var child = Process.Start(Environment.ProcessPath, ["--one", each, table]);
        await child.WaitForExitAsync();
        exitCode |= child.ExitCode;
    }

    return exitCode;
}
finally
{
    folder.Delete(recursive: true);
}
