// Each plugin's check, run without the report.
var shape = Shape.Rectangle(300.mm, 500.mm);
var corners = Bars.Corners(20.mm, axisDistance: 50.mm);
var sp63 = Section.Of(shape, Sp63.Concrete("B30")).WithBars(Sp63.Rebar("A500"), corners);
var ec2 = Section.Of(shape, Ec2.Concrete("C30/37")).WithBars(Ec2.Rebar("B500B"), corners);
var dbn = Section.Of(shape, Dbn.Concrete("C25/30")).WithBars(Dbn.Rebar("A500C"), corners);
var skew = new Forces(Mx: 80.kNm, My: 40.kNm);

// The other methods are ElasticPlastic and Trilinear.
double a = new Sp63Cracking(CrackingMethod.Bilinear).Run(sp63, new Forces(Mx: 30.kNm)).Utilisation;
double b = new Sp63Strength().Run(sp63, skew).Utilisation;
double c = new Ec2Strength().Run(ec2, skew).Utilisation;
double d = new DesignResistanceBiaxial().Run(dbn, skew).Utilisation;

var column = Section.Of(Shape.Rectangle(380.mm, 380.mm), Ec2.Concrete("C30/37"))
    .WithSteel(Ec4.Steel("S355"), Shape.ISection(h: 240.mm, b: 240.mm, tw: 10.mm, tf: 17.mm))
    .WithBars(Ec2.Rebar("B500B"), Bars.Corners(20.mm, axisDistance: 35.mm));
double e = new Ec4Column { Length = 5.m, PermanentShare = 0.6 }
    .Run(column, new Forces(N: 2500.kN, Mx: 120.kNm, My: 40.kNm)).Utilisation;

Length anchorage = new AverageBond(ribIndex: 0.07, BondLevel.Mean)
    .AnchorageLength(16.mm, stress: 435.MPa, fyd: 435.MPa, fctm: 2.6.MPa);
