// Every member gets its own bars and links.
var concrete = Ec2.Concrete("C30/37");
var steel = Ec2.Rebar("B500B");
MemberGroup[] brief =
[
    new("*/C*")
    {
        Section = Section.Of(Shape.Rectangle(450.mm, 450.mm), concrete),
        Checks = [new Ec2Column { Length = 3.5.m, EffectiveCreep = 1.2 }],
        Sizing = new ColumnSizing(steel, cover: 40.mm) { LinkSteel = steel },
    },
    new("*/B*")
    {
        Section = Section.Of(Shape.Rectangle(300.mm, 600.mm), concrete),
        Checks = [new Ec2Beam()],
        Sizing = new BeamSizing(steel, cover: 40.mm) { LinkSteel = steel },
    },
];

return SizeAll("Schedule", brief, LoadTable.Read(Args[0], ExportedBy.Etabs), Args[1]);
