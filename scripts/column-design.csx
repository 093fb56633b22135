// A slender column of a braced frame to EN 1992-1-1, from its loads to its bars and links.

Report.Title = "Atrium column C1";

// First-order forces from the frame's analysis. Mx and My are the larger end moments.
var permanent = new Forces(N: 900.kN, Mx: 40.kNm, My: 10.kNm, Vy: 10.kN);
var imposed = new Forces(N: 400.kN, Mx: 30.kNm, My: 8.kNm, Vy: 7.5.kN);
var ultimate = 1.35 * permanent + 1.5 * imposed;
var leastAxial = ultimate with { N = permanent.N };
var quasiPermanent = permanent + 0.3 * imposed;

// Creep indoors, for loading at 28 days. Only the lasting share of the moment creeps (5.19).
var side = 400.mm;
var concrete = Ec2.Concrete("C30/37");
double creep = concrete.Creep(notionalSize: side / 2, humidity: 50, ageAtLoading: 28);

var column = new Ec2Column
{
    Length = 6.m,
    EffectiveCreep = creep * (quasiPermanent.Mx / ultimate.Mx),
    AboutX = new() { EndMomentRatio = 0.5 },                         // single curvature, with half the moment at the foot
    AboutY = new() { Length = Ec2Column.BracedLength(6.m, k1: 0.3, k2: 0.3) },
};

var steel = Ec2.Rebar("B500B");
var outline = Section.Of(Shape.Rectangle(side, side), concrete);
var design = new ColumnSizing(steel, cover: 40.mm) { LinkSteel = steel }.Simplest(outline, column, [ultimate, leastAxial]);
Report.Text($"Chosen: {design.Choice}.");
Console.WriteLine(design.Choice);

var result = Check("By nominal curvature", column, design.Section, ultimate);
Console.WriteLine($"Design moment about x: {result.Get<Moment>("M_x,II")}");

// The general method follows the column's real stiffness, and shows what the simpler one keeps in hand.
Check("By the general method", column with { Method = Ec2SecondOrder.General }, design.Section, ultimate);
