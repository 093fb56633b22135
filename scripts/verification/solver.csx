// The section solver, with laws given by hand. The books round their working, so each value is also recomputed exactly.
{
    const string Warner = "Warner, Foster and Kilpatrick, Reinforced Concrete Basics (quoted second-hand)";
    var steel = Laws.ElasticPlastic(500.MPa, 200.GPa);

    // A rectangle with layers of bars, each an area in mm² at a depth in mm below the top.
    Section Rectangle(double b, double h, IMaterial concrete, params (double Area, double Depth)[] layers) => layers.Aggregate(
        Section.Of(Shape.Rectangle(b.mm, h.mm), concrete),
        (section, layer) => section.WithBars(steel, Bars.At(0.mm, (h / 2 - layer.Depth).mm, layer.Area.mm2)));

    Example("Solver: stresses in a cracked beam", source: $"{Warner}, example 3.1");
    var cracked = Rectangle(300, 450, Laws.Linear(30100.MPa, tension: false), (1350, 390))
        .DeductingBars().Solve(new Forces(Mx: 100.kNm));
    Published("x, mm", 125, cracked.NeutralAxis.Depth / 1.mm, within: 1);
    Computed("x, mm", 125.72, cracked.NeutralAxis.Depth / 1.mm, within: 0.01);
    Published("concrete, MPa", 15.3, cracked.Parts[0].MaxStress / 1.MPa, within: 0.1);
    Computed("concrete, MPa", 15.23, cracked.Parts[0].MaxStress / 1.MPa, within: 0.01);
    Published("bars, MPa", -213, cracked.Bars[0].Stress / 1.MPa, within: 0.5);
    Computed("bars, MPa", -212.8, cracked.Bars[0].Stress / 1.MPa, within: 0.1);

    Example("Solver: a doubly reinforced beam", source: $"{Warner}, example 3.9");
    var ultimate = Rectangle(300, 450, Laws.RectangularBlock(27.2.MPa, 0.83, 0.003), (1800, 390), (900, 60))
        .Resistance(0.kN, 0.deg).State;
    Published("x, mm", 100.7, ultimate.NeutralAxis.Depth / 1.mm, within: 0.05);
    Computed("x, mm", 100.67, ultimate.NeutralAxis.Depth / 1.mm, within: 0.01);
    Published("Mu, kNm", 309, ultimate.Forces.Mx / 1.kNm, within: 0.5);
    Computed("Mu, kNm", 309.42, ultimate.Forces.Mx / 1.kNm, within: 0.01);

    Example("Solver: a column", source: $"{Warner}, example 5.2");
    var column = Rectangle(400, 600, Laws.RectangularBlock(34.MPa, 0.77, 0.003), (1200, 74), (1200, 526));
    foreach (var (N, printed, exact) in new[] { (6108, 672, 672.6), (2939, 826, 825.8) })
    {
        Published($"Mu at {N} kN, kNm", printed, column.Capacity(N.kN).Mx / 1.kNm, within: 1);
        Computed($"Mu at {N} kN, kNm", exact, column.Capacity(N.kN).Mx / 1.kNm, within: 0.1);
    }

    Example(
        "Solver: a cracked prestressed beam",
        source: "Gilbert, Mickleborough and Ranzi, Design of Prestressed Concrete to AS3600-2009 (quoted second-hand), " +
            "example 5.7");
    var prestressed = Rectangle(200, 750, Laws.Linear(30.GPa, tension: false), (500, 50), (1000, 700))
        .WithTendons(Laws.Linear(200.GPa), Bars.At(0.mm, -200.mm, 750.mm2), prestress: 1200.MPa)
        .DeductingBars().Solve(new Forces(Mx: 400.kNm));
    Published("x, mm", 508.1, prestressed.NeutralAxis.Depth / 1.mm, within: 1.5);
    Computed("x, mm", 506.99, prestressed.NeutralAxis.Depth / 1.mm, within: 0.01);
    Published("concrete, MPa", 18.0, prestressed.Parts[0].MaxStress / 1.MPa, within: 0.1);
    Published("top bars, MPa", 108.1, prestressed.Bars[0].Stress / 1.MPa, within: 0.1);
    Published("bottom bars, MPa", -45.6, prestressed.Bars[1].Stress / 1.MPa, within: 0.1);
    Published("tendon, MPa", -1216, prestressed.Bars[2].Stress / 1.MPa, within: 0.5);
}
