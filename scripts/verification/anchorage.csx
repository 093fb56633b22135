// Bond, anchorage and laps.
{
    Example("Eurocode 2: anchorage at fyd in C25/30, under 25 mm of cover", source: "an input from XC's verification tests");
    var steel = Ec2.Rebar("B500B");
    (double Diameter, double Length)[] rows = [(8, 226.0), (16, 591.3), (25, 1009.0), (40, 1754.7)];
    foreach (var row in rows)
    {
        var bar = new AnchoredBar(row.Diameter.mm, -steel.Fyd, Cover: 25.mm, Ec2.Concrete("C25/30"), steel);
        double length = new Ec2Bond().AnchorageLength(Calculation.Unrecorded(), bar).Value;
        Computed($"Ø{row.Diameter}, mm", row.Length, length, within: 0.1);
    }
}

{
    Example("Eurocode 2: laps of Ø16 at fyd in C25/30", source: "report EUR 26566, table 4.1.6 (quoted second-hand)");
    var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C25/30"))
        .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(2, 16.mm, axisDistance: 38.mm));
    double Lap(double share) => new Ec2Lap { LappedShare = share }.Run(beam, 0.999 * beam.Capacity())["l_req"].Value;
    Published("a quarter of the bars lapped, mm", 561, Lap(0.25), within: 1);
    Published("all of them, mm", 841, Lap(1), within: 1);
}

{
    Example("SP 63: anchorage and laps of Ø20 A500 at Rs in B25", source: "10.3.24 to 10.3.30");
    var (concrete, steel) = (Sp63.Concrete("B25"), Sp63.Rebar("A500"));
    double Anchoring(Stress stress) =>
        new Sp63Bond().AnchorageLength(Calculation.Unrecorded(), new AnchoredBar(20.mm, stress, 30.mm, concrete, steel)).Value;
    Computed("in tension, mm", 829, Anchoring(-435.MPa), within: 0.5);
    Computed("in compression, mm", 621, Anchoring(435.MPa), within: 0.5);

    var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), concrete).WithBars(steel, Bars.Bottom(3, 20.mm, axisDistance: 50.mm));
    double Lap(double share) => new Sp63Lap { LappedShare = share }.Run(beam, 0.999 * beam.Capacity())["l_req"].Value;
    Computed("half of the bars lapped, mm", 994, Lap(0.5), within: 0.5);
    Computed("all of them, mm", 1657, Lap(1), within: 0.5);
}

{
    Example(
        "Average bond stress of Ø16 with fR = 0.07",
        source: "D. V. Kochkarev, About average tension of reinforcement coupling with concrete, 2014");
    var (mean, deviation) = BondCalibration.Pool([0.435, 0.407, 0.453, 0.294, 0.432, 0.450]);
    Published("α0, the mean of table 2", 0.412, mean, within: 0.001);
    Published("its deviation", 0.060, deviation, within: 0.001);

    (BondLevel Level, double Eta1, double At200, double At435, double For200, double For435)[] rows =
    [
        (BondLevel.Mean, 6.40, 8.2124, 16.64, 97.41, 104.57),
        (BondLevel.TwoDeviations, 4.05, 5.4032, 10.53, 148.06, 165.24),
        (BondLevel.ThreeDeviations, 2.90, 4.0285, 7.54, 198.58, 230.77),
    ];
    foreach (var row in rows)
    {
        var bond = new AverageBond(ribIndex: 0.07, row.Level);
        double Tau(double stress) => bond.BondStress(16.mm, stress.MPa, fyd: 435.MPa, fctm: 2.6.MPa) / 1.MPa;
        double LengthFor(double stress) => bond.AnchorageLength(16.mm, stress.MPa, fyd: 435.MPa, fctm: 2.6.MPa) / 1.mm;

        Computed($"{row.Level}: η1", row.Eta1, bond.Eta1, within: 1e-12);
        Computed($"{row.Level}: τ at no stress, MPa", 1.04, Tau(0), within: 1e-12);
        Computed($"{row.Level}: τ at 200 MPa, MPa", row.At200, Tau(200), within: 1e-4);
        Computed($"{row.Level}: τ at 435 MPa, MPa", row.At435, Tau(435), within: 1e-12);
        Computed($"{row.Level}: length for 200 MPa, mm", row.For200, LengthFor(200), within: 0.01);
        Computed($"{row.Level}: length for 435 MPa, mm", row.For435, LengthFor(435), within: 0.01);
    }
}
