// One member through four plugins (Sp63, Biaxial, Eurocode2 and Bond): an edge beam under a floor and wind on a facade.
// It is sized, then checked for strength, cracking, crack width, deflection and anchorage.

var steel = Sp63.Rebar("A500");
var outline = Shape.Rectangle(300.mm, 600.mm);
var hangers = Section.Of(outline, Sp63.Concrete("B30")).WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 41.mm));

var ownWeight = 4.5.kNperM;
var floor = 20.kNperM;
var imposed = 10.kNperM;
var wind = 3.kNperM;

var span = Beam.SimplySupported(6.m);
var unpropped = span.WithLoad(ownWeight);
var sustained = span.WithLoad(ownWeight + floor + 0.35 * imposed);
var ultimate = span.WithLoad(1.1 * (ownWeight + floor) + 1.2 * imposed).WithLoad(1.4 * wind, direction: 90.deg);

var strength = new Sp63Strength();
var skew = new DesignResistanceBiaxial();

// The crack width is the Eurocode's on SP 63 materials, and its result warns of that. The deflection is SP 63's own.
var crackWidth = Resolve<Ec2CrackWidth>() with { Limit = 0.3.mm };
var deflection = new DeflectionCheck { Beam = sustained };

// The lightest bottom bars that pass all four.
var rules = new BeamSizing(steel, cover: 35.mm) { Faces = BeamFaces.Bottom, Diameters = [16.mm, 20.mm, 25.mm] };
var sizing = rules.Lightest(
    hangers,
    [
        new Requirement(strength, ultimate.PeakForces),
        new Requirement(skew, ultimate.PeakForces),
        new Requirement(crackWidth, sustained.PeakForces),
        new Requirement(deflection, sustained.PeakForces),
    ]);
var beam = sizing.Section;
Console.WriteLine(sizing);
Report.Text($"Bars chosen: {sizing.Choice}.");

Check("Strength", strength, beam, ultimate.PeakForces);
Check("Strength by design resistances", skew, beam, ultimate.PeakForces);

// The beam must not crack under its own weight, when the props come out. In use it does, so the width is limited.
Check("No cracks under its own weight", new Sp63Cracking(CrackingMethod.Bilinear), beam, unpropped.PeakForces);
Check("Crack width", crackWidth, beam, sustained.PeakForces);
Check("Deflection", deflection, beam, sustained.PeakForces);

// Inclined cracks give the bars at the support the force of a section one effective depth further in.
var anchorage = new BondAnchorage(new Sp63Bond()) { Law = new AverageBond(ribIndex: 0.07), Provided = 400.mm };
Check("Anchorage at the support", anchorage, beam, ultimate.ForcesAt(550.mm));
