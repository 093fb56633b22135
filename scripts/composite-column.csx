// An encased steel column under eccentric compression, to EN 1994-1-1, 6.7.3, with the additions of S. A. Guds,
// "Proposals and additions to the normative methodology of design of eccentrically compressed composite columns", 2014.

// The section of the paper's figure 1: an I-section in concrete, with a bar in each corner.
var column = Section.Of(Shape.Rectangle(380.mm, 380.mm), Ec2.Concrete("C30/37"))
    .WithSteel(Ec4.Steel("S355"), Ec4.Profile("HE 240 B"))
    .WithBars(Ec2.Rebar("B500B"), Bars.Corners(20.mm, axisDistance: 35.mm));

// Equations (4) to (13): the plastic resistances.
var plastic = new Ec4Section(column);
var (y, z) = (plastic.AboutY, plastic.AboutZ);
Console.WriteLine($"Npl = {plastic.Npl}, Npm = {plastic.Npm}");
Console.WriteLine($"y-y: hn = {y.Hn} ({y.NeutralAxis}), Mmax = {y.Mmax}, Mpl = {y.Mpl}");
Console.WriteLine($"z-z: hn = {z.Hn} ({z.NeutralAxis}), Mmax = {z.Mmax}, Mpl = {z.Mpl}");

// A 5 m column indoors, with 60 % of its load permanent. The moments are at the top, and the foot is pinned.
var forces = new Forces(N: 2500.kN, Mx: 120.kNm, My: 40.kNm);
var pinnedFoot = new Ec4Plane { EndMomentRatio = 0 };

// The code's factors take every moment to peak in one section.
Check("By the code's factors",
    new Ec4Column { Length = 5.m, PermanentShare = 0.6, AboutY = pinnedFoot, AboutZ = pinnedFoot },
    column, forces);

// The paper adds the diagrams: the end moments peak at the top, and the bow's moment at mid-height.
Check("Along the column",
    new Ec4Column { Length = 5.m, PermanentShare = 0.6, AboutY = pinnedFoot, AboutZ = pinnedFoot, AlongColumn = true },
    column, forces);

// Wind on the column adds its own diagram.
var windward = pinnedFoot with { UniformLoad = 8.kNperM };
Check("Along the column, with wind",
    new Ec4Column { Length = 5.m, PermanentShare = 0.6, AboutY = windward, AboutZ = pinnedFoot },
    column, forces);
