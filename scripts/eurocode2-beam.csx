// A floor beam to EN 1992-1-1: strength, cracks, stresses, deflection and anchorage.

var span = 6.m;
var permanent = 22.kNperM;
var imposed = 12.kNperM;

// Creep indoors, for loading at 28 days. The notional size is 2·Ac/u, drying on all four faces.
var (b, h) = (300.mm, 550.mm);
var concrete = Ec2.Concrete("C30/37");
double creep = concrete.Creep(notionalSize: b * h / (b + h), humidity: 50, ageAtLoading: 28);
Report.Value("Creep coefficient", creep);

var steel = Ec2.Rebar("B500B");
var section = Section.Of(Shape.Rectangle(b, h), concrete with { CreepCoefficient = creep })
    .WithBars(steel, Bars.Bottom(4, 20.mm, axisDistance: 48.mm))
    .WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 44.mm));

var ultimate = Beam.SimplySupported(span).WithLoad(1.35 * permanent + 1.5 * imposed);
var characteristic = Beam.SimplySupported(span).WithLoad(permanent + imposed);
var quasiPermanent = Beam.SimplySupported(span).WithLoad(permanent + 0.3 * imposed);

Check("Strength at midspan", new Ec2Strength(), section, ultimate.PeakForces);
Check("Crack width", new Ec2CrackWidth { Limit = 0.3.mm }, section, quasiPermanent.PeakForces);
Check("Least steel for cracking", new Ec2CrackSteel(), section, quasiPermanent.PeakForces);

// Indoors the concrete's stress has no limit of its own.
var stresses = new Ec2Stresses { LimitsConcrete = false, LongTermShare = (permanent + 0.3 * imposed) / (permanent + imposed) };
Check("Stresses in service", stresses, section, characteristic.PeakForces);

// With creep and shrinkage, and with the cracks that the characteristic load has left.
var deflection = new DeflectionCheck { Beam = quasiPermanent, CrackedBy = characteristic, Limit = span / 250 };
Check("Deflection", deflection, section, quasiPermanent.PeakForces);

// At the support the bars carry the moment of a section further in: the shift rule of 9.2.1.3.
var shift = 560.mm;
Check("Anchorage at the support", new Ec2Anchorage { Provided = 280.mm }, section, ultimate.ForcesAt(shift));
