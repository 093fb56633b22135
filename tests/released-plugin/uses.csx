// By hand: 1.2 · 1600 kN over 400² mm² · 20 MPa is 0.60, and 20 mm · 400 MPa / (4 · 0.5·√25 MPa) is 800 mm.
var column = Section.Of(Shape.Rectangle(400.mm, 400.mm), new OldConcrete(30.MPa));
Check("Column", Resolve<OldColumn>(), column, new Forces(1600.kN, 0.kNm, 0.kNm));
Check("With shear", Resolve<OldColumn>(), column, new Forces(N: 1600.kN, Vy: 50.kN));

var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C25/30"))
    .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(3, 20.mm, axisDistance: 50.mm));
var state = beam.For(Purpose.Ultimate).Solve(new Forces(Mx: 100.kNm));
var length = Resolve<IBond>().AnchorageLength(Calculation.Unrecorded(), AnchoredBar.AllIn(state)[0]);
Console.WriteLine($"Anchorage: {length.As<Length>()}");
Report.Units = UnitSystem.US;
