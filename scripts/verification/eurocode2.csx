// Eurocode 2: materials, creep and strength.
{
    Example("Eurocode 2: concrete", source: "EN 1992-1-1:2004, table 3.1, which rounds its formulas");
    (string Class, double fctm, double fctk, double Ecm, double c1, double cu1, double c2, double cu2, double n, double c3)[]
        table =
    [
        ("C12/15", 1.6, 1.1, 27, 1.8, 3.5, 2.0, 3.5, 2.0, 1.75),
        ("C30/37", 2.9, 2.0, 33, 2.2, 3.5, 2.0, 3.5, 2.0, 1.75),
        ("C50/60", 4.1, 2.9, 37, 2.45, 3.5, 2.0, 3.5, 2.0, 1.75),
        ("C55/67", 4.2, 3.0, 38, 2.5, 3.2, 2.2, 3.1, 1.75, 1.8),
        ("C70/85", 4.6, 3.2, 41, 2.7, 2.8, 2.4, 2.7, 1.45, 2.0),
        ("C90/105", 5.0, 3.5, 44, 2.8, 2.8, 2.6, 2.6, 1.4, 2.3),
    ];
    foreach (var row in table)
    {
        var concrete = Ec2.Concrete(row.Class);
        var nonlinear = concrete with { Diagram = Ec2Diagram.Nonlinear };
        var bilinear = concrete with { Diagram = Ec2Diagram.Bilinear };
        Published($"{row.Class}: fctm, MPa", row.fctm, concrete.Fctm / 1.MPa, within: 0.051);
        Published($"{row.Class}: fctk, MPa", row.fctk, concrete.Fctk / 1.MPa, within: 0.051);
        Published($"{row.Class}: Ecm, GPa", row.Ecm, concrete.Ecm / 1.GPa, within: 0.5);
        Published($"{row.Class}: εc1, ‰", row.c1, 1e3 * nonlinear.PeakStrain, within: 0.05);
        Published($"{row.Class}: εcu1, ‰", row.cu1, 1e3 * nonlinear.UltimateStrain, within: 0.05);
        Published($"{row.Class}: εc2, ‰", row.c2, 1e3 * concrete.PeakStrain, within: 0.05);
        Published($"{row.Class}: εcu2, ‰", row.cu2, 1e3 * concrete.UltimateStrain, within: 0.05);
        Published($"{row.Class}: n", row.n, concrete.Exponent, within: 0.025);
        Published($"{row.Class}: εc3, ‰", row.c3, 1e3 * bilinear.PeakStrain, within: 0.05);
    }
}

{
    Example("Eurocode 2: creep from 7 days to 50 years", source: "the test suite of structuralcodes (fib)");
    var rapid = Ec2.Concrete("C35/45") with { Cement = Ec2Cement.R };
    Published("φ of C35/45, cement R, h0 = 138.5 mm, 50 %", 2.567, rapid.Creep(138.5.mm, 50, 7, 18263), within: 0.001);
    var normal = Ec2.Concrete("C30/37");
    Published("φ of C30/37, cement N, h0 = 136.5 mm, 55 %", 3.083, normal.Creep(136.5.mm, 55, 7, 18263), within: 0.001);
}

{
    Example("Eurocode 2: a beam of 300 × 600, bilinear diagram", source: "IDEA StatiCa RCS 24.1 (quoted second-hand)");
    var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37") with { Diagram = Ec2Diagram.Bilinear })
        .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(4, 25.mm, axisDistance: 62.5.mm));
    foreach (var (N, sagging, hogging) in new[] { (0, 395.8, -10.0), (500, 450.4, -129.9), (1000, 413.0, -247.9) })
    {
        Published($"sagging at {N} kN, kNm", sagging, beam.Capacity(N.kN).Mx / 1.kNm, within: 0.1);
        Published($"hogging at {N} kN, kNm", hogging, beam.Capacity(N.kN, 180.deg).Mx / 1.kNm, within: 0.1);
    }
}

{
    Example("Eurocode 2: a column of 400 × 600", source: "structuralcodes 0.6.4, and an independent program for pivot C");
    var column = Section.Of(Shape.Rectangle(400.mm, 600.mm), Ec2.Concrete("C30/37"))
        .WithBars(Ec2.Rebar("B500B") with { Fyd = 435.MPa }, Bars.Perimeter(3, 3, 25.mm, axisDistance: 50.mm));
    var skew = new Ec2Strength().Run(column, new Forces(1000.kN, 250.kNm, 100.kNm));
    Computed("utilisation under 1000 kN, 250 and 100 kNm", 0.52709973, skew.Utilisation, within: 1e-6);

    // Without pivot C the moments would be 166.6 and 77.0 kNm.
    Computed("resistance at 5800 kN, kNm", 150.5, column.Capacity(5800.kN).Mx / 1.kNm, within: 0.1);
    Computed("resistance at 6200 kN, kNm", 62.6, column.Capacity(6200.kN).Mx / 1.kNm, within: 0.1);
}
