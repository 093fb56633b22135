// Shear, torsion and slender columns. Where a source gives an area of links, their spacing is worked back from it.
{
    const string Jrc = "JRC report EUR 26566 (quoted second-hand)";
    var steel = Ec2.Rebar("B500B");

    Example("Eurocode 2: shear of a beam", source: $"{Jrc}, 3.2.1.4");
    var beam = Section.Of(Shape.Rectangle(250.mm, 400.mm), Ec2.Concrete("C25/30"))
        .WithBars(steel, Bars.Bottom(5, 12.mm, axisDistance: 28.mm))
        .WithLinks(steel, Links.Closed(6.mm, spacing: 56.549.mm2 / 0.317.mm));
    var shear = new Ec2Shear().Run(beam, new Forces(Mx: 10.kNm, Vy: 115.52.kN));
    Published("VRd,c, kN", 47.90, shear["V_Rd,c"].Value, within: 0.02);
    Published("VRd,max at cot θ = 2.5, kN", 259.8, shear["V_Rd,max"].Value, within: 0.1);
    Published("utilisation with the links that it finds", 1, shear.Utilisation, within: 0.002);

    Example("Eurocode 2: shear with torsion", source: "European Concrete Platform, Worked Examples, 6.7 (quoted second-hand)");
    var twisted = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C30/37") with { AlphaCc = 0.85 })
        .WithBars(steel, Bars.Corners(25.mm, axisDistance: 45.mm))
        .WithLinks(steel, Links.Closed(12.mm, spacing: 100.mm));
    var torsion = new Ec2Shear { Nu = 0.616, CotTheta = 2, LeverArmRatio = 400.0 / 455 }
        .Run(twisted, new Forces(Vy: 350.kN, T: 20.kNm));
    Published("tef, mm", 94, torsion["t_ef"].Value, within: 0.5);
    Published("TRd,max, kNm", 66, torsion["T_Rd,max"].Value, within: 0.33);
    Published("VRd,max, kN", 504, torsion["V_Rd,max"].Value, within: 2.5);
    Published("the struts under 350 kN and 20 kNm", 1, torsion["η_max"].Value, within: 0.005);

    // The source's slenderness, imperfection and deflection do not follow the code, so they are not compared.
    Example("Eurocode 2: a column with 3 % of bars", source: $"{Jrc}, column B2");
    var column = Section.Of(Shape.Rectangle(500.mm, 500.mm), Ec2.Concrete("C30/37"))
        .WithBars(steel, Bars.Perimeter(4, 4, new BarSize("625 mm²", 28.mm, 625.mm2), axisDistance: 55.mm));
    var slender = new Ec2Column { Length = 4.m }.Run(column, new Forces(4384.kN));
    Published("Kr", 0.62, slender["K_r"].Value, within: 0.005);
    Published("least steel, mm²", 1008, slender["A_s,min"].Value, within: 0.5);
}

{
    const string Mai = "Doan Thi Quynh Mai's guide to TCVN 5574:2018, which adopts SP 63 (quoted second-hand)";
    var steel = Sp63.Rebar("A500");

    Example("SP 63: shear under a top load", source: "Krakovsky's manual to SP 63.13330.2012, V.В.2.1 (quoted second-hand)");
    var beam = Section.Of(Shape.Rectangle(200.mm, 400.mm), Sp63.Concrete("B20"))
        .WithBars(steel, Bars.Corners(16.mm, axisDistance: 40.mm))
        .WithLinks(steel, Links.Closed(6.mm, spacing: 300.MPa * 56.549.mm2 / 171.kNperM));
    var shear = new Sp63Shear { GammaB1 = 0.9, TopLoad = 50.kNperM }.Run(beam, new Forces(Vy: 137.5.kN));
    Published("utilisation at c = 425 mm, beside ours at the worst c", 0.903, shear.Utilisation, within: 0.0015);
    Computed("utilisation at the worst c", 0.904, shear.Utilisation, within: 0.0005);

    Example("SP 63: torsion", source: $"{Mai}, 5.7");
    var twisted = Section.Of(Shape.Rectangle(300.mm, 400.mm), Sp63.Concrete("B30"))
        .WithBars(Sp63.Rebar("A400") with { Rs = 350.MPa }, Bars.Perimeter(3, 2, 20.mm, axisDistance: 40.mm))
        .WithLinks(steel, Links.Closed(8.mm, spacing: 300.MPa * 50.265.mm2 / 109.9.kNperM));
    var torsion = new Sp63Shear().Run(twisted, new Forces(T: 10.kNm));
    Published("resistance of the strip, kNm", 61.2, torsion["T_strip"].Value, within: 0.05);
    Published("resistance of the spatial section, kNm", 17.54, 10 / torsion.Utilisation, within: 0.03);

    Example("SP 63: a slender column", source: $"{Mai}, 4.9");
    var column = Section.Of(Shape.Rectangle(400.mm, 700.mm), Sp63.Concrete("B25"))
        .WithBars(steel, Bars.Perimeter(4, 2, 22.mm, axisDistance: 36.mm))
        .WithLinks(steel, Links.Closed(8.mm, spacing: 300.mm));
    var slender = new Sp63Column { Length = 6.m, LongTermShare = 0.7, Indeterminate = true }
        .Run(column, new Forces(3905.kN, 255.kNm));
    Published("δe", 0.15, slender["δ_e,x"].Value, within: 1e-9);
    Published("kb", 0.196, slender["k_b,x"].Value, within: 0.0005);
    Published("Ncr, kN", 29859, slender["N_cr,x"].Value, within: 150);
    Published("design moment, kNm", 293.25, slender["M_x,II"].Value, within: 1.5);
}
