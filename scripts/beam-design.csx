// An edge beam to EN 1992-1-1, from its loads to its bars and links: bending, shear, torsion, detailing and cracks.

Report.Title = "Edge beam B1";

var span = 6.5.m;
var permanent = 28.kNperM;
var imposed = 12.kNperM;
var facadeTorque = 1.6.kNm / 1.m;   // permanent, from cladding that hangs outside the beam's axis

var ultimate = Beam.SimplySupported(span).WithLoad(1.35 * permanent + 1.5 * imposed);
var quasiPermanent = Beam.SimplySupported(span).WithLoad(permanent + 0.3 * imposed);

var atMidspan = ultimate.PeakForces;
var atSupport = new Forces(Vy: (1.35 * permanent + 1.5 * imposed) * span / 2, T: 1.35 * facadeTorque * span / 2);

// Torsion asks for a bar at least every 350 mm round the link. Sizing keeps these side bars, and adds the rest.
var steel = Ec2.Rebar("B500B");
var outline = Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37"))
    .WithBars(steel, Bars.Row(2, 12.mm, from: (-106.mm, 0.mm), to: (106.mm, 0.mm)));

// One cage runs the whole span, so it must pass at both places. The cover is to the bars.
var sizing = new BeamSizing(steel, cover: 38.mm) { LinkSteel = steel, Diameters = [12.mm, 16.mm, 20.mm, 25.mm] };
var crackWidth = new Ec2CrackWidth { Limit = 0.3.mm, AlreadyCracked = true };

var design = sizing.Simplest(outline,
[
    new Requirement(new Ec2Beam(), [atMidspan, atSupport]),
    new Requirement(crackWidth, quasiPermanent.PeakForces),
]);
Report.Text($"Chosen: {design.Choice}.");
Console.WriteLine(design.Choice);

Check("At midspan", new Ec2Beam(), design.Section, atMidspan);
Check("At the support", new Ec2Beam(), design.Section, atSupport);
Check("Crack width", crackWidth, design.Section, quasiPermanent.PeakForces);
