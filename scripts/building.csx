// A three-storey frame to EN 1992-1-1, from ETABS's export: checks the members as drawn, then chooses their bars and links.
//
//   rcplatform run building.csx --report frame.html           the invented workbook beside this script
//   rcplatform run building.csx -- forces.xlsx schedule.xlsx  your own export, and the schedule in a file

Report.Title = "Frame on grid line 3";
Report.Project = "Example offices";
Report.JobNumber = "2041";
Report.Revision = "A";

// The program settles signs, axes, units and envelopes. A member is named by its storey and label, as "L1/C2".
var loads = LoadTable.Read(Args.Count > 0 ? Args[0] : Beside("building.xlsx"), ExportedBy.Etabs);

var concrete = Ec2.Concrete("C30/37");
var steel = Ec2.Rebar("B500B");

var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), concrete)
    .WithBars(steel, Bars.Perimeter(3, 3, 25.mm, axisDistance: 53.mm))
    .WithLinks(steel, Links.Closed(10.mm, spacing: 200.mm));
var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), concrete)
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 53.mm))
    .WithBars(steel, Bars.Top(4, 25.mm, axisDistance: 53.mm))
    .WithLinks(steel, Links.Closed(10.mm, spacing: 150.mm));

var columnBars = new ColumnSizing(steel, cover: 40.mm) { LinkSteel = steel, Diameters = [16.mm, 20.mm, 25.mm, 32.mm] };
var beamBars = new BeamSizing(steel, cover: 40.mm) { LinkSteel = steel, Diameters = [16.mm, 20.mm, 25.mm] };
var crackWidth = new Ec2CrackWidth { Limit = 0.3.mm, AlreadyCracked = true };

// The brief. A member belongs to the first group that names it, and fails the run if none does.
MemberGroup[] brief =
[
    new("L1/C*")
    {
        Section = column,
        Checks = [new Ec2Column { Length = 4.2.m, EffectiveCreep = 1.2 }.UnderAllBut("SLS*")],
        Sizing = columnBars,
        OneLayout = true,
    },
    new("*/C*")
    {
        Section = column,
        Checks = [new Ec2Column { Length = 3.3.m, EffectiveCreep = 1.2 }.UnderAllBut("SLS*")],
        Sizing = columnBars,
    },
    new("*/B*")
    {
        Section = beam,
        Checks = [new Ec2Beam().UnderAllBut("SLS*"), crackWidth.Under("SLS*")],
        Sizing = beamBars,
    },
];

// The report shows the steps of so many of the worst members.
CheckAll("As drawn", brief, loads, details: 1);
SizeAll("Schedule", brief, loads, scheduleFile: Args.ElementAtOrDefault(1), details: 1);
