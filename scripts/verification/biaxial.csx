// Skew bending by design resistances. The paper prints no numerical example.
{
    const string Paper = "the formulas of the paper on oblique bending, and an independent fibre model";

    Example("Skew bending: design resistances of C25/30 with bars of 435 MPa", source: Paper);
    var resistances = new DesignResistances(Dbn.Concrete("C25/30"), Laws.ElasticPlastic(435.MPa, 200.GPa, 0.02));
    foreach (var (percent, f) in new[] { (0.25, 6.30), (0.5, 12.17), (1, 22.58), (1.5, 31.24), (2, 36.01), (3, 38.50) })
    {
        Computed($"f at ρ = {percent} %, MPa", f, resistances.At(percent / 100) / 1.MPa, within: 0.01);
    }

    // Three bars leave out that of the compressed corner. There the method overstates the resistance.
    Example("Skew bending: 300 × 500 with corner bars, at 30°, kNm", source: Paper);
    (int x, int y)[] corners = [(-100, -200), (100, -200), (-100, 200), (100, 200)];
    (int Count, double Diameter, double Mh, double Mb, double Method, double General)[] layouts =
    [
        (4, 16, 75.52, 41.82, 71.75, 74.52),
        (4, 20, 115.23, 63.67, 109.35, 111.25),
        (3, 20, 115.23, 63.67, 109.35, 98.17),
        (3, 22, 137.47, 75.87, 130.37, 109.26),
    ];
    foreach (var layout in layouts)
    {
        var section = Section.Of(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"));
        foreach (var (x, y) in corners.Take(layout.Count))
        {
            section = section.WithBars(Dbn.Rebar("A500C"), Bars.At(x.mm, y.mm, layout.Diameter.mm));
        }

        var result = new DesignResistanceBiaxial().Run(section, new Forces(Mx: 100.kNm * 30.deg.Cos, My: 100.kNm * 30.deg.Sin));
        string bars = $"{layout.Count} Ø{layout.Diameter}";
        Computed($"{bars}: Mh", layout.Mh, result["M_h"].Value, within: 0.01);
        Computed($"{bars}: Mb", layout.Mb, result["M_b"].Value, within: 0.01);
        Computed($"{bars}: M by the method", layout.Method, result["M_u"].Value, within: 0.01);
        Computed($"{bars}: M by the general model", layout.General, result["M_Rd"].Value, within: 0.01);
    }
}
