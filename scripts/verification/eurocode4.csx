// Eurocode 4: composite columns. No published example of an encased column was found.
{
    const string Formulas = "the formulas of Guds (Poltava, 2014) and EN 1994-1-1, 6.7.3, and rigid-plastic stress blocks";

    Section Encased(double side, (double h, double b, double tw, double tf) i, string steel, string concrete) =>
        Section.Of(Shape.Rectangle(side.mm, side.mm), Ec2.Concrete(concrete))
            .WithSteel(Ec4.Steel(steel), Shape.ISection(i.h.mm, i.b.mm, i.tw.mm, i.tf.mm));

    Section WithFourBars(Section section, double diameter, double x, double y) => section
        .WithBars(Ec2.Rebar("B500B"), Bars.Row(2, diameter.mm, (-x.mm, y.mm), (x.mm, y.mm)))
        .WithBars(Ec2.Rebar("B500B"), Bars.Row(2, diameter.mm, (-x.mm, -y.mm), (x.mm, -y.mm)));

    void Axial(string name, Ec4Section section, double Npl, double Npm)
    {
        Computed($"{name}: Npl, kN", Npl, section.Npl / 1.kN, within: 0.1);
        Computed($"{name}: Npm, kN", Npm, section.Npm / 1.kN, within: 0.1);
    }

    void Bending(string name, Ec4Bending bending, double hn, double Mmax, double Mpl)
    {
        Computed($"{name}: hn, mm", hn, bending.Hn / 1.mm, within: 0.01);
        Computed($"{name}: Mmax, kNm", Mmax, bending.Mmax / 1.kNm, within: 0.01);
        Computed($"{name}: Mpl, kNm", Mpl, bending.Mpl / 1.kNm, within: 0.01);
    }

    Example("Eurocode 4: five encased sections, with the neutral axis in every position", source: Formulas);
    var columnA = WithFourBars(Encased(380, (240, 240, 10, 17), "S355", "C30/37"), 20, 155, 155);
    var A = new Ec4Section(columnA);
    Axial("A", A, 6434.2, 2259.7);
    Bending("A, y-y, in the web", A.AboutY, 84.38, 551.65, 503.99);
    Bending("A, z-z, in the flanges", A.AboutZ, 13.86, 371.06, 366.40);

    var B = new Ec4Section(WithFourBars(Encased(400, (190, 200, 6.5, 10), "S235", "C30/37"), 16, 160, 160));
    Axial("B", B, 4168.9, 2619.5);
    Bending("B, y-y, in a flange", B.AboutY, 89.94, 283.03, 205.71);
    Bending("B, z-z, in the flanges", B.AboutZ, 66.80, 236.56, 200.77);

    var C = new Ec4Section(WithFourBars(Encased(400, (96, 100, 5, 8), "S235", "C40/50"), 12, 160, 160));
    Axial("C", C, 4237.8, 3571.1);
    Bending("C, y-y, outside the steel", C.AboutY, 147.60, 229.52, 113.23);
    Bending("C, z-z, outside the steel", C.AboutZ, 147.60, 221.04, 113.23);

    var D = new Ec4Section(WithFourBars(Encased(300, (300, 300, 11, 19), "S355", "C25/30"), 20, 110, 90));
    Axial("D", D, 6671.3, 1054.9);
    Bending("D, y-y, in the web", D.AboutY, 44.31, 719.12, 707.43);
    Bending("D, z-z, in the web", D.AboutZ, 2.48, 407.16, 406.51);

    var E = new Ec4Section(WithFourBars(columnA, 20, 155, 65));
    Axial("E", E, 6959.2, 2238.3);
    Bending("E, y-y, on a bar", E.AboutY, 65.00, 586.47, 542.01);

    Example("Eurocode 4: section A as a column of 5 m, under 2500 kN, 120 and 40 kNm", source: Formulas);
    var result = new Ec4Column { Length = 5.m, PermanentShare = 0.6 }.Run(columnA, new Forces(2500.kN, 120.kNm, 40.kNm));
    Computed("φ", 2.2531, result["φ_t"].Value, within: 1e-4);
    Computed("Ec,eff, MPa", 13962, result["E_c,eff"].Value, within: 1);
    Computed("Npl,Rk, kN", 7646.0, result["N_pl,Rk"].Value, within: 0.1);
    (string Axis, double Ncr, double λ, double χ, double NcrII, double μ, double Sum)[] planes =
    [
        ("y", 16701, 0.6766, 0.7967, 14238, 0.9424, 0.6716),
        ("z", 11150, 0.8281, 0.6445, 9207, 0.9424, 0.8433),
    ];
    foreach (var (axis, Ncr, λ, χ, NcrII, μ, sum) in planes)
    {
        Computed($"Ncr about {axis}, kN", Ncr, result[$"N_cr,{axis}"].Value, within: 1);
        Computed($"λ about {axis}", λ, result[$"λ_{axis}"].Value, within: 1e-4);
        Computed($"χ about {axis}", χ, result[$"χ_{axis}"].Value, within: 1e-4);
        Computed($"Ncr,II about {axis}, kN", NcrII, result[$"N_cr,II,{axis}"].Value, within: 1);
        Computed($"μd about {axis}", μ, result[$"μ_d,{axis}"].Value, within: 1e-4);
        Computed($"sum of both planes, with the bow about {axis}", sum, result[$"η_bow,{axis}"].Value, within: 1e-4);
    }
}

{
    Example("Eurocode 4: a cold-formed tube of 200 × 200 × 10", source: "EN 10219-2");
    var tube = Shape.Box(200.mm, 200.mm, 10.mm, outerRadius: 25.mm, innerRadius: 15.mm);
    Published("A, cm²", 72.6, tube.Area / 1.cm2, within: 0.05);
    Published("I, cm⁴", 4251, tube.Properties.Ix / 1.cm4, within: 1);
}
