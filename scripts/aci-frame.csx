// A floor beam and the column under it, designed to ACI 318-19 in US units. Sizing picks real bars and their links.

Report.Units = UnitSystem.US;

var concrete = Aci.Concrete(5.ksi);
var grade60 = Aci.Rebar("Grade 60");

// The beam: a simple span of 26 ft. Its cover of 2 in to the bars leaves 1.5 in to a #4 stirrup.
var outline = Shape.Rectangle(14.inch, 26.inch);
var dead = 1.3.kipPerFt + 150.pcf * outline.Area;
var live = 1.2.kipPerFt;
var span = Beam.SimplySupported(26.ft);
var service = span.WithLoad(dead + live);

var wu = 1.2 * dead + 1.6 * live;
var d = 23.5.inch;
var midspan = span.WithLoad(wu).PeakForces;
var nearSupport = span.WithLoad(wu).ForcesAt(d) with { Vy = wu * (span.Span / 2 - d) };

var beam = new BeamSizing(grade60, cover: 2.inch) { LinkSteel = grade60 }
    .Simplest(Section.Of(outline, concrete), new AciBeam(), [midspan, nearSupport]);
Console.WriteLine($"B1: {beam.Choice}");
Report.Text($"Beam B1: {beam.Choice}.");

Check("B1 at midspan", new AciBeam(), beam.Section, midspan);
Check("B1 near the support", new AciBeam(), beam.Section, nearSupport);

var immediate = new DeflectionCheck { Beam = service, Duration = LoadDuration.ShortTerm, Limit = span.Span / 360 };
Check("B1, immediate deflection", immediate, beam.Section, service.PeakForces);

// The column: 16 ft clear in a braced frame, bent in single curvature.
var braced = new AciColumn { Length = 16.ft, SustainedShare = 0.6, AboutX = new() { EndMomentRatio = 0.5 } };
Forces[] loads = [new(N: 520.kip, Mx: 140.kipFt, My: 40.kipFt, Vy: 12.kip), new(N: 260.kip, Mx: 190.kipFt, Vy: 16.kip)];

var column = new ColumnSizing(grade60, cover: 2.inch) { LinkSteel = grade60 }
    .Simplest(Section.Of(Shape.Rectangle(18.inch, 18.inch), concrete), braced, loads);
Console.WriteLine($"C1: {column.Choice}");
Report.Text($"Column C1: {column.Choice}.");

Check("C1", column.Governing);
