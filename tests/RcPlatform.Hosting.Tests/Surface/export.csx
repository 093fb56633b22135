// An export. The program settles the sign of N, the axes, the sheets, storeys ("L3/C1") and envelopes.
// Etabs, Sap2000, Robot, Staad, Midas, Saf, FemDesign, Rfem, Lira, Scad.
foreach (var row in LoadTable.Read(Args[0], ExportedBy.Etabs))
    Console.WriteLine($"{row.Member} {row.Case} {row.Forces.N} {row.Forces.Vy}");
