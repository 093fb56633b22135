// A purlin on a 30° slope, by "Design of concrete elements of rectangular section at oblique bending on the basis of
// the method of design resistance of concrete".

var concrete = Dbn.Concrete("C25/30") with { CreepCoefficient = 2.0, ShrinkageStrain = 0.0004 };
var steel = Dbn.Rebar("A500C");
var outline = Shape.Rectangle(300.mm, 500.mm);
var slope = 30.deg;

var span = Beam.SimplySupported(4.5.m);
var ultimate = span.WithLoad(40.kNperM, direction: slope);
var characteristic = span.WithLoad(28.kNperM, direction: slope);
var service = span.WithLoad(16.kNperM, direction: slope);

Report.Add(new DesignResistances(concrete, steel.ForDiameter(20.mm)).ToTable());

// The first task: the resistance of given bars.
var purlin = Section.Of(outline, concrete).WithBars(steel, Bars.Corners(20.mm, axisDistance: 50.mm));
var resistance = new DesignResistanceBiaxial().Resistance(purlin, slope);
Console.WriteLine($"Four Ø20 resist {resistance.ByMethod} by the method and {resistance.ByGeneralModel} by the general model.");
Check("Four Ø20", new DesignResistanceBiaxial(), purlin, ultimate.PeakForces);

// The second task: bars for given moments.
var sized = new BiaxialSizing(outline, concrete, steel, axisDistance: 50.mm).Size(ultimate.PeakForces);
Check($"{sized.Section.Bars.Count} Ø{sized.Section.Bars[0].Diameter / 1.mm} by sizing", sized);

// In service. The crack width comes from the model of the materials' own code.
Check("Crack width", new BiaxialCrackWidth(new DbnCrackModel()) { Limit = 0.4.mm }, sized.Section, service.PeakForces);
Check("Deflection", new BiaxialDeflection { Beam = service, CrackedBy = characteristic }, sized.Section, service.PeakForces);
