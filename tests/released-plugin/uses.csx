// By hand: 1.2 · 1600 kN over 400² mm² · 20 MPa is 0.60, and 20 mm · 400 MPa / (4 · 0.5·√25 MPa) is 800 mm.
var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), new OldConcrete(30.MPa));
Check("Column", Resolve<OldColumn>(), column, new Forces(1600.kN, 0.kNm, 0.kNm));
Check("With shear", Resolve<OldColumn>(), column, new Forces(N: 1600.kN, Vy: 50.kN));

var bar = new AnchoredBar(20.mm, 400.MPa, 40.mm, new OldConcrete(25.MPa), Ec2.Rebar("B500B"));
var length = Resolve<IBond>().AnchorageLength(Calculation.Unrecorded(), bar);
Console.WriteLine($"Anchorage: {length.As<Length>()}");
Report.Units = UnitSystem.US;
