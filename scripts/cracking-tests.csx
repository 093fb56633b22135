// The cracking moment of three test beams by the three methods of SP 63.13330, beside the tests.
// From "Normalized deformation models for the calculation of cracking of reinforced concrete structures", 2022.
// docs/methods/sp63.md explains why the values differ from those that the paper prints.

// Table 1: the measured concrete, and 120 × 180 beams with equal bars 20 mm from each face.
var concrete = Sp63.Concrete(RbSer: 30.6.MPa, RbtSer: 2.2.MPa, Eb: 30700.MPa) with { Name = "B30 as tested" };
var steel = Sp63.Rebar("A400");

Section Specimen(Area perFace) => Section.Of(Shape.Rectangle(120.mm, 180.mm), concrete)
    .WithBars(steel, Bars.At(0.mm, -70.mm, perFace))
    .WithBars(steel, Bars.At(0.mm, 70.mm, perFace));

// Beam K-8, step by step, under a moment just short of cracking.
var k8 = Specimen(1.005.cm2);
var service = new Forces(Mx: 2.kNm);

Check("K-8, elastic-plastic modulus", new Sp63Cracking(CrackingMethod.ElasticPlastic), k8, service);
Check("K-8, bilinear diagram", new Sp63Cracking(CrackingMethod.Bilinear), k8, service);
Check("K-8, trilinear diagram", new Sp63Cracking(CrackingMethod.Trilinear), k8, service);

// Figures 9 and 10: all three beams beside the moments at which they cracked.
var comparison = new Sp63CrackingComparison(
[
    new("K-8", k8, new Forces(Mx: 2.362.kNm)),
    new("K-10", Specimen(1.57.cm2), new Forces(Mx: 2.499.kNm)),
    new("K-12", Specimen(2.26.cm2), new Forces(Mx: 2.673.kNm)),
]);

Console.WriteLine(comparison.Table);
Report.Heading("Comparison with the tests");
Report.Add(comparison.Table);
Report.Add(comparison.Chart);
Report.Add(comparison.RatioChart);
