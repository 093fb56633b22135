// A design script. Check prints a line, adds the result to the report, and returns it.
var steel = Dbn.Rebar("A500C");
var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"))
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 47.5.mm))
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 98.5.mm))
    .WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 35.mm));

Check("Floor beam", new DbnStrength(), beam, new Forces(Mx: 506.kNm));
