// ACI 318-19, in kips and inches. The last four sources use older editions, which have the same rules for these values.
{
    var grade60 = Aci.Rebar("Grade 60");
    Section Rectangle(double b, double h, AciConcrete concrete) => Section.Of(Shape.Rectangle(b.inch, h.inch), concrete);

    Example("ACI 318: a tied column of 16 × 16", source: "StructurePoint's interaction diagram (quoted second-hand)");
    var column = Rectangle(16, 16, Aci.Concrete(5.ksi))
        .WithBars(grade60, Bars.Bottom(4, Aci.Bar("#9"), axisDistance: 2.5.inch))
        .WithBars(grade60, Bars.Top(4, Aci.Bar("#9"), axisDistance: 2.5.inch));
    (string Point, double P, double M)[] points =
        [("εt = 0", 622.3, 169.86), ("εt = εty", 270.9, 250.77), ("εt = εty + 0.003", 171.6, 286.75)];
    foreach (var (point, P, M) in points)
    {
        double utilisation = new AciStrength().Run(column, new Forces(P.kip, M.kipFt)).Utilisation;
        Published($"φPn at {point}, kip", P, P / utilisation, within: 0.1);
        Published($"φMn at {point}, kip·ft", M, M / utilisation, within: 0.03);
    }

    var skew = new AciStrength().Run(column, new Forces(200.kip, 150.kipFt, 100.kipFt));
    Computed("the cap, kip", 797.7, skew.Get<Force>("φP_n,max") / 1.kip, within: 0.1);
    Computed("φ about both axes", 0.6612, skew["φ"].Value, within: 1e-4);
    Computed("utilisation about both axes", 0.9978, skew.Utilisation, within: 1e-4);

    Example("ACI 318: shear without links", source: "the tests of the program mento");
    var bare = Rectangle(10, 16, Aci.Concrete(4.ksi)).WithBars(grade60, Bars.At(0.inch, -6.1875.inch, 0.6136.in2));
    var shear = new AciShear().Run(bare, new Forces(Vy: 5.kip));
    Published("φVc, kN", 35.48, shear.Get<Force>("φV_n") / 1.kN, within: 0.01);
    Computed("λs", 0.9093, shear["λ_s"].Value, within: 1e-4);

    Example("ACI 318: shear and torsion", source: "Wight and MacGregor, 6th edition, example 7-2 (quoted second-hand)");
    var cantilever = Rectangle(14, 24, Aci.Concrete(3.ksi))
        .WithBars(grade60, Bars.Corners(Aci.Bar("#8"), axisDistance: 2.5.inch))
        .WithLinks(grade60, Links.Closed(Aci.Bar("#4"), spacing: 5.inch));
    var torsion = new AciShear().Run(cantilever, new Forces(Vy: 57.1.kip, T: 28.kipFt));
    Published("φTth, kip·in", 61, torsion.Get<Moment>("φT_th") / 1.kipIn, within: 0.5);
    Stress stress = Sqrt(Pow(57.1.kip / (14.inch * 21.5.inch), 2) + Pow(torsion.Get<Stress>("v_T"), 2));
    Published("shear stress, psi", 326, stress / 1.psi, within: 1);
    Published("its limit, psi", 411, stress / 1.psi / torsion["η_max"].Value, within: 1);
    Published("At/s, in²/in", 0.0204, torsion.Get<Length>("a_t") / 1.inch, within: 1e-4);
    Published("Al, in²", 1.26, torsion.Get<Area>("A_l") / 1.in2, within: 0.01);
    Computed("utilisation with #4 links at 5 in", 0.946, torsion.Utilisation, within: 1e-3);

    Example("ACI 318: a slender column", source: "McCormac and Brown, 9th edition, example 11.3 (quoted second-hand)");
    var post = Rectangle(12, 15, Aci.Concrete(4.ksi)).WithBars(grade60, Bars.Corners(Aci.Bar("#9"), axisDistance: 2.5.inch));
    var slender = new AciColumn
    {
        Length = 192.inch, SustainedShare = 0.327, UseGrossStiffness = true,
        AboutX = new() { Length = 0.83 * 192.inch, EndMomentRatio = 82.0 / 86 },
    }.Run(post, new Forces(110.kip, 86.kipFt));
    Published("Pc, kip", 1426, slender.Get<Force>("P_c,x") / 1.kip, within: 1);
    Published("Cm", 0.981, slender["C_m,x"].Value, within: 1e-3);
    Published("δ", 1.09, slender["δ_x"].Value, within: 0.01);
    Computed("Mc, kip·ft", 94.08, slender.Get<Moment>("M_x,II") / 1.kipFt, within: 0.01);

    Example("ACI 318: development of a top bar", source: "PCA Notes, example 4.3 (quoted second-hand)");
    var topBar = new AnchoredBar(1.inch, -60.ksi, 2.inch, Aci.Concrete(4.ksi), grade60) { ClearSpacing = 1.33.inch };
    var bond = new AciBond { IsTopBar = true, Confinement = (0.4.in2, 10.inch, Bars: 2) };
    Published("ld, in", 47, bond.AnchorageLength(Calculation.Unrecorded(), topBar).As<Length>() / 1.inch, within: 0.5);

    Example("ACI 318: a simple beam of 12 × 20", source: "StructurePoint's simply supported beam (quoted second-hand)");
    var beam = Rectangle(12, 20, Aci.Concrete(4.35.ksi) with { UnitWeight = 150.pcf })
        .WithBars(grade60, Bars.Bottom(3, Aci.Bar("#9"), axisDistance: 2.44.inch));
    var service = new Forces(Mx: 64.06.kipFt);
    var deflection = new DeflectionCheck { Beam = Beam.SimplySupported(25.ft) }.Run(beam, service);
    Published("As,min, in²", 0.702, new AciBeam().Run(beam, service).Get<Area>("A_s,min") / 1.in2, within: 1e-3);
    Published("Mcr, kip·ft", 32.98, deflection.Get<Moment>("M_cr") / 1.kipFt, within: 0.01);
    Published("Icr, in⁴", 3759, deflection.Get<SecondMoment>("I_cr") / 1.in4, within: 1);
    Computed("Ie, in⁴", 4009, deflection.Get<SecondMoment>("I_e") / 1.in4, within: 1);
}
