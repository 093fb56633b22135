// ACI 318. A bar size has a nominal area and diameter, and goes wherever a diameter does.
var grade60 = Aci.Rebar("Grade 60");
var column = Section.Of(Shape.Rectangle(16.inch, 16.inch), Aci.Concrete(5.ksi))
    .WithBars(grade60, Bars.Bottom(4, Aci.Bar("#9"), axisDistance: 2.5.inch))
    .WithBars(grade60, Bars.Top(4, Aci.Bar("#9"), axisDistance: 2.5.inch))
    .WithLinks(grade60, Links.Closed(Aci.Bar("#3"), spacing: 16.inch));

Report.Units = UnitSystem.US;
Check("C1", new AciStrength(), column, new Forces(N: 200.kip, Mx: 150.kipFt, My: 100.kipFt));
var (metric, grade420) = (Aci.Concrete(35.MPa, AciEdition.Metric), Aci.Rebar("Grade 420"));   // inch-pound unless told
var spiral = Links.Spiral(Aci.Bar("#10", AciEdition.Metric), pitch: 50.mm);   // both editions have a #10
