// A design script: C#, read from top to bottom. Change the numbers, and run it again.
//
//   rcplatform run FILE                       prints a line for each check
//   rcplatform run FILE --report out.html     also writes the calculation
//   rcplatform run FILE --watch               runs again on every save
//   rcplatform plugins                        lists the checks, their options and the material classes

// Materials come from a design code, by class.
var concrete = Ec2.Concrete("C30/37");
var steel = Ec2.Rebar("B500B");

// Every quantity has a unit. The axis distance runs from the face to the bars' centres.
var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), concrete)
    .WithBars(steel, Bars.Bottom(4, 20.mm, axisDistance: 50.mm))
    .WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 45.mm));

// Compression is positive, and a positive Mx compresses the top.
var forces = new Forces(N: 0.kN, Mx: 180.kNm);

// Check prints a line, adds the result to the report, and returns it.
Report.Heading("Beam B1");
var result = Check("Strength at midspan", new Ec2Strength(), beam, forces);

// Any step of the calculation can be read by its symbol.
Console.WriteLine($"Moment resistance: {result.Get<Moment>("M_Rd")}");
