// In service: crack width, least steel, shrinkage and curvature.
record CrackWidthAt(SectionState State, Stress BarStress) : IDesignCheck
{
    public string Name => "Crack width at a given stress";

    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        new Ec2CrackModel().CrackWidth(sheet, State, BarStress, LoadDuration.LongTerm);
}

{
    Example("Eurocode 2: crack width at σs = 175.74 MPa and x = 59.9 mm", source: "an input from XC's verification tests");
    var slab = Section.Of(Shape.Rectangle(400.mm, 300.mm), Ec2.Concrete("C25/30"))
        .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(3, 16.mm, axisDistance: 43.mm, sideDistance: 30.mm));
    var curvature = 0.004.perM;
    var state = slab.StateAt(new StrainPlane(-(curvature * (150 - 59.9).mm), curvature));
    var result = new CrackWidthAt(state, 175.74.MPa).Run(slab, default);
    Computed("sr,max, mm", 263.36, result["s_r,max"].Value, within: 0.01);
    Computed("wk, mm", 0.15113, result["w_k"].Value, within: 1e-5);
}

{
    Example("Eurocode 2: least steel for cracking in a beam of 300 × 300", source: "Calculocivil (quoted second-hand)");
    var beam = Section.Of(Shape.Rectangle(300.mm, 300.mm), Ec2.Concrete("C25/30"))
        .WithBars(Ec2.Rebar("B500B"), Bars.Corners(12.mm, axisDistance: 40.mm));
    Published("As,min, mm²", 92, new Ec2CrackSteel().Run(beam, new Forces(Mx: -10.kNm))["A_s,min"].Value, within: 0.5);
}

{
    Example("Eurocode 2: shrinkage", source: "EN 1992-1-1, table 3.2");
    double autogenous = 0.0025 * (40 - 10);
    double drying = 1000 * Ec2.Concrete("C40/50").Shrinkage(100.mm, humidity: 60) - autogenous;
    Published("εcd,0 of C40/50 at 60 %, ‰", 0.38, drying, within: 0.005);
    Computed("the same by (B.11), ‰", 0.3832, drying, within: 1e-4);

    double After(double days) => 1000 * Ec2.Concrete("C30/37").Shrinkage(200.mm, humidity: 50, ageAtDrying: 7, age: days);
    Computed("εcs of C30/37 at 50 % and h0 = 200 mm, after a year, ‰", 0.3604, After(365), within: 1e-4);
    Computed("the same in the end, ‰", 0.4599, After(double.PositiveInfinity), within: 1e-4);
}

// The guide states its cracking moment, so Rbt,ser is set to give it.
{
    Example(
        "SP 63: long-term curvature of a beam of 400 × 650",
        source: "Doan Thi Quynh Mai's guide to TCVN 5574:2018, example 6.5 (quoted second-hand)");
    Section Of(Sp63Concrete concrete) => Section.Of(Shape.Rectangle(400.mm, 650.mm), concrete)
        .WithBars(Sp63.Rebar("A500"), Bars.Bottom(4, 22.mm, axisDistance: 36.mm))
        .WithBars(Sp63.Rebar("A500"), Bars.Top(4, 16.mm, axisDistance: 33.mm));
    var (B30, forces) = (Sp63.Concrete("B30"), new Forces(Mx: 166.kNm));
    double Mcrc = new Sp63Cracking(CrackingMethod.ElasticPlastic).Run(Of(B30), forces)["M_crc"].Value;
    var beam = Of(B30 with { RbtSer = B30.RbtSer * (73.5 / Mcrc) });

    var result = new DeflectionCheck { Beam = Beam.SimplySupported(7.m) }.Run(beam, forces);
    Published("1/r, 1/km", 1.945, result["κ"].BaseValue * 1e6, within: 0.0097);
    Computed("ψs", 0.646, result["ψ_s"].Value, within: 0.001);
    Computed("compressed depth, mm", 276.3, result["x_m"].Value, within: 0.1);
}
