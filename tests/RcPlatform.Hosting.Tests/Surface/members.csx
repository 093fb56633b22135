// Members. Vy acts along y and goes with Mx; Vx goes with My; T is torsion. The three-force constructor and Deconstruct stay.
var steel = Ec2.Rebar("B500B");
var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37"))
    .WithBars(steel, Bars.Bottom(4, 20.mm, axisDistance: 50.mm))
    .WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 46.mm))
    .WithLinks(steel, Links.Closed(8.mm, spacing: 150.mm));   // round the bars: two legs each way, or a hoop
var forces = new Forces(Mx: 210.kNm, Vy: 180.kN, T: 8.kNm);

// Shear and torsion at the given N, with the best strut angle. Likewise DbnShear, Sp63Shear { TopLoad = 30.kNperM } and AciShear.
Check("Shear", new Ec2Shear(), beam, forces);

// All of the ultimate state in one check: strength, shear, torsion and detailing. Likewise DbnBeam, Sp63Beam and AciBeam.
Check("B1", new Ec2Beam(), beam, forces);
var sized = new BeamSizing(steel, cover: 35.mm) { LinkSteel = steel }
    .Lightest(Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37")), new Ec2Beam(), forces);

// A column adds imperfections and slenderness. Likewise DbnColumn, Sp63Column { LongTermShare = 0.7, Indeterminate = true }
// and AciColumn { SustainedShare = 0.6 }.
var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), Ec2.Concrete("C30/37"))
    .WithBars(steel, Bars.Perimeter(3, 3, 20.mm, axisDistance: 50.mm))
    .WithLinks(steel, Links.Closed(8.mm, spacing: 200.mm));
var slender = new Ec2Column
{
    Length = 6.m, EffectiveCreep = 1.2, Method = Ec2SecondOrder.Curvature,   // or Stiffness, or General
    AboutX = new() { EndMomentRatio = 0.5 },   // in every code: 1 by default, and positive in single curvature
    AboutY = new() { Length = 3.m },           // the effective length, where it is not the column's
};
var result = Check("C1", slender, column, new Forces(N: 1500.kN, Mx: 80.kNm));
Moment design = result.Get<Moment>("M_x,II");   // in every column check: the design moment about x, with its imperfection
