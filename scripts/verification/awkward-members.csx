// Members that are not one rectangle in sagging, in all three codes. The references come from a separate program, written from
// the codes' formulas: elastic sections in closed form, and strips for the ultimate state and along the span.
{
    // Bars at a level, out to a distance each side of the centre; in mm.
    BarLayout Row(int count, double diameter, double y, double x) => Bars.Row(count, diameter.mm, (-x.mm, y.mm), (x.mm, y.mm));

    // Widths and deflections are to Eurocode 2, DBN and SP 63. Lengths are anchorage and lap to Eurocode 2, then to SP 63.
    void Member(
        string name, Shape shape, BarLayout[] bars, Forces forces, double[] widths, double stresses, double[] lengths,
        Beam span = null, double[] deflections = null)
    {
        Example($"In service, and anchorage: {name}", source: "an independent calculation");
        Section Of(IMaterial concrete, IMaterial steel) =>
            bars.Aggregate(Section.Of(shape, concrete), (section, row) => section.WithBars(steel, row));
        var ec2 = Of(Ec2.Concrete("C30/37") with { CreepCoefficient = 2, ShrinkageStrain = 0.0004 }, Ec2.Rebar("B500B"));
        var dbn = Of(Dbn.Concrete("C25/30") with { CreepCoefficient = 2, ShrinkageStrain = 0.0004 }, Dbn.Rebar("A500C"));
        var sp63 = Of(Sp63.Concrete("B25"), Sp63.Rebar("A500"));

        Computed("Eurocode 2: wk, mm", widths[0], new Ec2CrackWidth().Run(ec2, forces)["w_k"].Value, within: 1e-4);
        Computed("DBN: wk, mm", widths[1], new DbnCrackWidth().Run(dbn, forces)["w_k"].Value, within: 1e-4);
        Computed("SP 63: acrc, mm", widths[2], new Sp63CrackWidth().Run(sp63, forces)["a_crc,long"].Value, within: 1e-4);
        Computed("Eurocode 2: stress over its limit", stresses, new Ec2Stresses().Run(ec2, forces).Utilisation, within: 1e-4);

        var good = new Ec2Bond { Conditions = Ec2BondConditions.Good };
        double Needed(IDesignCheck check, Section section, double factor) => check.Run(section, factor * forces)["l_req"].Value;
        Computed("Eurocode 2: anchorage, mm", lengths[0], Needed(new Ec2Anchorage(good), ec2, 1.3), within: 1);
        Computed("Eurocode 2: lap, mm", lengths[1], Needed(new Ec2Lap { Bond = good, LappedShare = 0.5 }, ec2, 1.3), within: 1);
        Computed("SP 63: anchorage, mm", lengths[2], Needed(new Sp63Anchorage(), sp63, 1.2), within: 1);
        Computed("SP 63: lap, mm", lengths[3], Needed(new Sp63Lap { LappedShare = 0.75 }, sp63, 1.2), within: 1);
        if (span is null)
        {
            return;
        }

        double Sag(Section section, double share) =>
            new DeflectionCheck { Beam = span, LongTermShare = share }.Run(section, forces)["f"].Value;
        Computed("Eurocode 2: deflection, mm", deflections[0], Sag(ec2, share: 1), within: 0.02);
        Computed("DBN: deflection, mm", deflections[1], Sag(dbn, share: 1), within: 0.02);
        Computed("SP 63: deflection, mm", deflections[2], Sag(sp63, share: 0.7), within: 0.02);
    }

    Member(
        "a slab with bars 250 mm apart", Shape.Rectangle(1000.mm, 200.mm),
        [Row(4, 16, -52, 375)],
        new Forces(Mx: 36.kNm), widths: [0.3859, 0.3978, 0.3210], stresses: 0.8363, lengths: [435, 615, 615, 983],
        Beam.SimplySupported(4.m), deflections: [28.26, 31.26, 24.33]);

    Member(
        "a cantilever slab", Shape.Rectangle(1000.mm, 180.mm),
        [Row(7, 12, 54, 428), Row(5, 8, -60, 400)],
        new Forces(Mx: -28.kNm), widths: [0.2237, 0.2314, 0.2617], stresses: 0.7113, lengths: [273, 386, 386, 618],
        Beam.Cantilever(1.8.m), deflections: [9.50, 10.85, 10.04]);

    Member(
        "a beam with two layers", Shape.Rectangle(300.mm, 700.mm),
        [Row(4, 25, -300, 100), Row(2, 25, -245, 100), Row(2, 12, 305, 100)],
        new Forces(Mx: 380.kNm), widths: [0.2144, 0.2164, 0.3104], stresses: 1.1098, lengths: [679, 960, 744, 1190],
        Beam.SimplySupported(8.m), deflections: [33.71, 37.45, 27.81]);

    Member(
        "a deep beam with side bars", Shape.Rectangle(400.mm, 1200.mm),
        [Row(5, 25, -545, 145), Row(3, 16, 550, 150), .. new[] { -350, -150, 50, 250 }.Select(y => Row(2, 12, y, 152))],
        new Forces(Mx: 700.kNm), widths: [0.2693, 0.2734, 0.2684], stresses: 0.6813, lengths: [674, 952, 741, 1186],
        Beam.SimplySupported(12.m), deflections: [29.62, 31.00, 23.54]);

    Member(
        "a beam with bars in pairs", Shape.Rectangle(400.mm, 700.mm),
        [Row(2, 20, -295, 145), Row(2, 20, -295, 125), Row(2, 20, -295, 10)],
        new Forces(Mx: 270.kNm), widths: [0.2716, 0.2770, 0.2776], stresses: 0.7668, lengths: [692, 979, 834, 1335],
        Beam.SimplySupported(7.m), deflections: [19.91, 21.31, 16.17]);

    Member(
        "a T-beam in hogging", Shape.TSection(600.mm, 1200.mm, 150.mm, 300.mm),
        [Row(8, 16, 255, 525), Row(3, 20, -250, 100)],
        new Forces(Mx: -210.kNm), widths: [0.2879, 0.3068, 0.2590], stresses: 0.8760, lengths: [364, 515, 489, 783],
        Beam.Cantilever(2.5.m), deflections: [4.03, 4.80, 5.27]);

    Member(
        "a basement wall", Shape.Rectangle(1000.mm, 250.mm),
        [Row(5, 16, -80, 400), Row(5, 16, 80, 400)],
        new Forces(300.kN, 80.kNm), widths: [0.3110, 0.3211, 0.3448], stresses: 0.9975, lengths: [396, 560, 550, 881]);

    Member(
        "a tank wall", Shape.Rectangle(1000.mm, 300.mm),
        [Row(8, 20, -100, 437.5), Row(8, 12, 100, 437.5)],
        new Forces(-300.kN, 80.kNm), widths: [0.1987, 0.2036, 0.2189], stresses: 0.5233, lengths: [376, 532, 480, 768]);

    Member(
        "a wall with a central mesh", Shape.Rectangle(1000.mm, 150.mm),
        [Row(7, 16, 0, 428)],
        new Forces(Mx: 18.kNm), widths: [0.2564, 0.2621, 0.1928], stresses: 1.0780, lengths: [248, 350, 388, 621]);

    Member(
        "a tie", Shape.Rectangle(400.mm, 400.mm),
        [Row(3, 20, -150, 150), Row(2, 20, 0, 150), Row(3, 20, 150, 150)],
        new Forces(-650.kN), widths: [0.4722, 0.4894, 0.2880], stresses: 0.6466, lengths: [470, 664, 591, 946]);
}
