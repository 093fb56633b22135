// SP 63.13330: strength, and the cracking moment.
{
    Example("SP 63: a column of 400 × 500", source: "Krakovsky's manual to SP 63.13330.2012 (quoted second-hand)");
    var column = Section.Of(Shape.Rectangle(400.mm, 500.mm), Sp63.Concrete("B30"))
        .WithBars(Sp63.Rebar("A500"), Bars.Corners(28.mm, axisDistance: 40.mm));
    Published("resistance at 1700 kN, kNm", 414.31, column.Capacity(1700.kN).Mx / 1.kNm, within: 0.1);
    Computed("resistance at 1700 kN, kNm", 414.25, column.Capacity(1700.kN).Mx / 1.kNm, within: 0.01);
    Computed("utilisation there", 1, new Sp63Strength().Run(column, new Forces(1700.kN, 414.25.kNm)).Utilisation, within: 3e-5);
}

// The paper's own calculated moments hold slips, which docs/methods/sp63.md lists. Its tests are measurements.
{
    Example(
        "SP 63: cracking moments of three test beams",
        source: "Normalized deformation models for the calculation of cracking of reinforced concrete structures, 2022");
    var concrete = Sp63.Concrete(RbSer: 30.6.MPa, RbtSer: 2.2.MPa, Eb: 30700.MPa);
    (string Name, double As, double Test, double Modulus, (double M, double x) Bilinear, (double M, double x) Trilinear)[] rows =
    [
        ("K-8", 100.5, 2.362, 2.0572, (2.3176, 91.10), (2.4751, 82.27)),
        ("K-10", 157, 2.499, 2.1718, (2.5030, 91.05), (2.6556, 82.56)),
        ("K-12", 226, 2.673, 2.3118, (2.7293, 90.99), (2.8764, 82.88)),
    ];
    foreach (var beam in rows)
    {
        var section = Section.Of(Shape.Rectangle(120.mm, 180.mm), concrete)
            .WithBars(Sp63.Rebar("A500"), Bars.At(0.mm, -70.mm, beam.As.mm2))
            .WithBars(Sp63.Rebar("A500"), Bars.At(0.mm, 70.mm, beam.As.mm2));
        CheckResult By(CrackingMethod method) => new Sp63Cracking(method).Run(section, new Forces(Mx: 1.kNm));
        var (modulus, bilinear, trilinear) =
            (By(CrackingMethod.ElasticPlastic), By(CrackingMethod.Bilinear), By(CrackingMethod.Trilinear));

        Published($"{beam.Name}: the test, beside the bilinear model, kNm", beam.Test, bilinear["M_crc"].Value, within: 0.06);
        Computed($"{beam.Name}: elastic-plastic modulus, kNm", beam.Modulus, modulus["M_crc"].Value, within: 1e-4);
        Computed($"{beam.Name}: bilinear model, kNm", beam.Bilinear.M, bilinear["M_crc"].Value, within: 1e-4);
        Computed($"{beam.Name}: its compressed depth, mm", beam.Bilinear.x, bilinear["x"].Value, within: 0.01);
        Computed($"{beam.Name}: trilinear model, kNm", beam.Trilinear.M, trilinear["M_crc"].Value, within: 1e-4);
        Computed($"{beam.Name}: its compressed depth, mm", beam.Trilinear.x, trilinear["x"].Value, within: 0.01);
    }
}
