// Forces exported by an analysis program. Args holds what follows the script on the command line.
foreach (var row in LoadTable.Read(Args[0], AxialSign.TensionPositive))
    Console.WriteLine($"{row.Member} {row.Case} {row.Forces.N / 1.kN}");
