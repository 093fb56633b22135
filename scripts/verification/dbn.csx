// DBN V.2.6-98: the deformation method and the estimates of tension bars. docs/methods/dbn.md lists the paper's slips.
{
    const string Paper = "the paper on the preliminary choice of tension bars";
    var tension = Dbn.Rebar("A500C") with { Fyd = 416.6.MPa };
    var compression = Dbn.Rebar("A500C") with { Fyd = 435.MPa };
    var plain = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"));
    var withTopBars = plain.WithBars(compression, Bars.At(0.mm, 265.mm, 226.mm2));
    var estimator = new DbnEstimator(tension, axisDistance: 47.5.mm);

    Example("DBN: integrals of the concrete's diagram", source: $"{Paper}, table 1; recomputed where it is wrong");
    CheckResult Integrals(string name) =>
        estimator.CurvedDiagram(Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete(name)), 506.kNm).Result;
    Computed("C12/15: F_A", 1.891566, Integrals("C12/15")["F_A"].Value, within: 1e-6);
    Computed("C12/15: F_AM", 2.277192, Integrals("C12/15")["F_AM"].Value, within: 1e-6);
    Published("C16/20: F_A", 1.776175, Integrals("C16/20")["F_A"].Value, within: 1e-6);
    Published("C16/20: F_AM", 2.057379, Integrals("C16/20")["F_AM"].Value, within: 1e-6);
    Published("C20/25: F_A", 1.66341, Integrals("C20/25")["F_A"].Value, within: 1e-6);
    Published("C20/25: F_AM", 1.844255, Integrals("C20/25")["F_AM"].Value, within: 1e-6);
    Published("C25/30: F_A", 1.54804, Integrals("C25/30")["F_A"].Value, within: 1e-6);
    Computed("C25/30: F_AM", 1.629636, Integrals("C25/30")["F_AM"].Value, within: 1e-6);
    Published("C30/35: F_A", 1.432574, Integrals("C30/35")["F_A"].Value, within: 1e-6);
    Published("C30/35: F_AM", 1.427146, Integrals("C30/35")["F_AM"].Value, within: 1e-6);
    Computed("C32/40: F_A", 1.313164, Integrals("C32/40")["F_A"].Value, within: 1e-6);
    Published("C32/40: F_AM", 1.231755, Integrals("C32/40")["F_AM"].Value, within: 1e-6);
    Computed("C35/45: F_A", 1.170892, Integrals("C35/45")["F_A"].Value, within: 1e-6);
    Computed("C35/45: F_AM", 1.020187, Integrals("C35/45")["F_AM"].Value, within: 1e-6);
    Published("C40/50: F_A", 1.054349, Integrals("C40/50")["F_A"].Value, within: 1e-6);
    Published("C40/50: F_AM", 0.866816, Integrals("C40/50")["F_AM"].Value, within: 1e-6);
    Published("C45/55: F_A", 0.953721, Integrals("C45/55")["F_A"].Value, within: 1e-6);
    Published("C45/55: F_AM", 0.744184, Integrals("C45/55")["F_AM"].Value, within: 1e-6);
    Published("C50/60: F_A", 0.84888, Integrals("C50/60")["F_A"].Value, within: 1e-5);
    Published("C50/60: F_AM", 0.623162, Integrals("C50/60")["F_AM"].Value, within: 1e-6);

    // The paper's table 2 puts the lowest bars at a depth of 552.5 mm, but its table 3 was computed with 562.5 mm.
    Section FloorBeam(Length z1) => withTopBars
        .WithBars(tension, Bars.At(0.mm, 300.mm - z1, 1473.mm2))
        .WithBars(tension, Bars.At(0.mm, -201.5.mm, 1473.mm2));
    double MomentAt(double permille, Length z1) => DbnTables.StateAt(FloorBeam(z1), permille / 1e3).Forces.Mx / 1.kNm;

    Example("DBN: the floor beam at each top strain", source: $"{Paper}, table 3, whose rows leave up to 8 kN unbalanced");
    (double Strain, double Printed, double At562, double At552)[] states =
    [
        (0.328, 125.17, 126.51, 124.30),
        (0.984, 317.09, 316.80, 311.15),
        (1.640, 440.53, 441.47, 433.43),
        (2.296, 504.03, 504.62, 498.48),
        (2.624, 516.58, 516.38, 510.24),
        (3.280, 506.25, 506.10, 499.96),
    ];
    foreach (var row in states)
    {
        Published($"M at {row.Strain} ‰, z1 = 562.5, kNm", row.Printed, MomentAt(row.Strain, 562.5.mm), within: 1.5);
        Computed($"M at {row.Strain} ‰, z1 = 562.5, kNm", row.At562, MomentAt(row.Strain, 562.5.mm), within: 0.01);
        Computed($"M at {row.Strain} ‰, z1 = 552.5, kNm", row.At552, MomentAt(row.Strain, 552.5.mm), within: 0.01);
    }

    Example("DBN: the floor beam's resistance", source: Paper);
    CheckResult Strength(Section beam) => new DbnStrength().Run(beam, new Forces(Mx: 506.kNm));
    var firstTrial = withTopBars.WithBars(tension, Bars.Bottom(3, 32.mm, 58.mm)).WithBars(tension, Bars.Bottom(2, 28.mm, 123.mm));
    Published("first trial, 3 Ø32 + 2 Ø28, kNm", 545, Strength(firstTrial)["M_Rd"].Value, within: 0.5);
    Computed("first trial, 3 Ø32 + 2 Ø28, kNm", 545.36, Strength(firstTrial)["M_Rd"].Value, within: 0.01);
    foreach (var (z1, peak) in new[] { (562.5, 516.90), (552.5, 510.77) })
    {
        Computed($"6 Ø25, z1 = {z1}, kNm", peak, Strength(FloorBeam(z1.mm))["M_Rd"].Value, within: 0.01);
        Computed("top strain at that peak, ‰", 2.553, Strength(FloorBeam(z1.mm))["ε_c"].Value, within: 0.001);
    }

    Example("DBN: estimates of the tension area, mm²", source: $"{Paper}, table 4, in cm² there; its block uses d = 558 mm");
    var deeper = new DbnEstimator(tension, axisDistance: 42.mm);
    Published("506 kNm, block, d = 558", 2717, deeper.RectangularBlock(plain, 506.kNm).Area / 1.mm2, within: 1);
    Published("506 kNm, any diagram", 2800, estimator.AnyDiagram(plain, 506.kNm).Area / 1.mm2, within: 50);
    foreach (var (M, exact) in new[] { (100, 450.4), (300, 1472.1), (506, 2815.8), (600, 5748.6) })
    {
        Computed($"{M} kNm, exact", exact, estimator.Exact(plain, M.kNm).Area / 1.mm2, within: 0.1);
    }

    foreach (var (M, area) in new[] { (300, 537.7), (506, 2842.0), (600, 3893.4) })
    {
        Computed($"{M} kNm, curved diagram", area, estimator.CurvedDiagram(plain, M.kNm).Area / 1.mm2, within: 0.1);
    }

    foreach (var (M, area) in new[] { (100, 449.4), (300, 1461.2), (506, 2762.5), (600, 3525.6) })
    {
        Computed($"{M} kNm, block", area, estimator.RectangularBlock(plain, M.kNm).Area / 1.mm2, within: 0.1);
    }

    foreach (var (M, area) in new[] { (100, 559.3), (300, 1677.9), (506, 2830.0), (600, 3355.7) })
    {
        Computed($"{M} kNm, any diagram", area, estimator.AnyDiagram(plain, M.kNm).Area / 1.mm2, within: 0.1);
    }
}
