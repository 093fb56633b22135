// A floor beam to DBN V.2.6-98: estimate the tension steel, choose real bars, and check the section as drawn.
var steel = Dbn.Rebar("A500C");
var plain = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"));
var moment = 506.kNm;   // 50 kN/m on a span of 9 m

// 1. Three quick estimates for one layer, each with the moment that it really resists.
var estimator = new DbnEstimator(steel, axisDistance: 47.5.mm);
DbnEstimate[] estimates =
[
    estimator.CurvedDiagram(plain, moment),
    estimator.RectangularBlock(plain, moment),
    estimator.AnyDiagram(plain, moment),
];

Console.WriteLine($"Tension steel for {moment}");
foreach (var estimate in estimates)
{
    Console.WriteLine(estimate);
    Report.Add(estimate.Working());
}

Report.Add(estimator.Compare(plain, moment));

// 2. Real bars under two nominal top bars, with a resistance at most 5 % above the moment.
var withTopBars = plain.WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 35.mm));
var detailing = new BeamSizing(steel, cover: 35.mm) { Diameters = [25.mm, 28.mm, 32.mm] };
var design = new DbnProcedure(detailing).ChooseBars(withTopBars, moment);
Console.WriteLine($"Chosen: {design}");
Report.Add(design.Working());

// 3. The six bars as they are drawn, in two rows of three.
var beam = withTopBars
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 47.5.mm))
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 98.5.mm, sideDistance: 47.5.mm));

Report.Add(DbnTables.States(beam));
var result = Check("Floor beam", new DbnStrength(), beam, new Forces(Mx: moment));
Console.WriteLine($"Resistance {result.Get<Moment>("M_Rd")}");
