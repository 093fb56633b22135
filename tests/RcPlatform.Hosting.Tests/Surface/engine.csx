// The engine, with no design code.
var concrete = Laws.ParabolaRectangle(20.MPa, peakStrain: 0.002, ultimateStrain: 0.0035);
var block = Laws.RectangularBlock(27.2.MPa, depthRatio: 0.83, ultimateStrain: 0.003);
var cracked = Laws.Linear(30.GPa, tension: false);
var rebar = Laws.ElasticPlastic(435.MPa, 200.GPa, ultimateStrain: 0.045);

var outline = Shape.Polygon([(0.mm, 0.mm), (600.mm, 0.mm), (600.mm, 800.mm), (0.mm, 800.mm)])
    .WithHole(Shape.Polygon([(200.mm, 200.mm), (400.mm, 200.mm), (300.mm, 600.mm)]));
var pier = Section.Of(outline, concrete)
    .WithBars(rebar, Bars.At(50.mm, 50.mm, diameter: 25.mm))
    .WithBars(rebar, Bars.At(550.mm, 50.mm, area: 490.mm2));
var net = pier.DeductingBars();

var load = new Forces(N: 1000.kN, Mx: 250.kNm, My: 100.kNm);
Forces inner = pier.Resultant(new StrainPlane(0.0005, Kx: 0.006.perM, Ky: 0.004.perM));
StrainPlane plane = pier.Solve(load).Plane;
double used = pier.Utilisation(load);
Forces limit = pier.Capacity(1000.kN, direction: 30.deg);
double number = limit.Mx / 1.kNm;            // a quantity over a quantity is a plain number
