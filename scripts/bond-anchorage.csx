// Average bond stress, after D. V. Kochkarev, "About average tension of reinforcement coupling with concrete" (2014).

var diameter = 16.mm;
var fyd = 435.MPa;
var fctm = 2.6.MPa;
double ribIndex = AverageBond.RibIndex(meanHeight: 0.7.mm, spacing: 10.mm);

// Equation (12) at the paper's three levels of confidence.
var rows = new List<object[]>();
foreach (var level in new[] { BondLevel.Mean, BondLevel.TwoDeviations, BondLevel.ThreeDeviations })
{
    var bond = new AverageBond(ribIndex, level);
    rows.Add([
        level, bond.Eta1, bond.BondStress(diameter, fyd, fyd, fctm), bond.AnchorageLength(diameter, fyd, fyd, fctm),
        bond.AnchoredStress(diameter, 100.mm, fyd, fctm)]);
}

var lengths = new Table("A bar of 16 mm", ["Level", "η1", "τ at fyd", "Length for fyd", "Stress that 100 mm anchors"], rows);
Console.WriteLine(lengths);
Report.Add(lengths);

// The paper's table 2: α0 from six series of tests.
var (mean, deviation) = BondCalibration.Pool([0.435, 0.407, 0.453, 0.294, 0.432, 0.450]);
Console.WriteLine($"α0 of the paper's tests: {mean:F3} ± {deviation:F3}");

// The same calibration for one series. These readings are made up: put in your own.
PullOutPoint[] readings =
    [new(60.MPa, 2.1.MPa), new(140.MPa, 3.0.MPa), new(220.MPa, 4.5.MPa), new(300.MPa, 5.4.MPa), new(380.MPa, 6.8.MPa)];
var fit = new BondCalibration(readings, fctm);
Report.Add(fit.ToTable());
Report.Add(fit.ToChart());

// The two-branch law (3) through three points of one test.
Report.Add(new TwoBranchBond(initial: 1.1.MPa, wholeLength: new(220.MPa, 4.4.MPa), last: new(435.MPa, 8.7.MPa)).ToChart());

// The paper's stresses are those of tests, so the check puts the design code's length beside them. The longer decides.
var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C25/30"))
    .WithBars(Ec2.Rebar("B500B"), Bars.Bottom(3, diameter, axisDistance: 41.mm));
var anchorage = Resolve<BondAnchorage>() with { Law = new AverageBond(ribIndex), Provided = 650.mm };
Check("Bottom bars", anchorage, beam, new Forces(Mx: 110.kNm));
