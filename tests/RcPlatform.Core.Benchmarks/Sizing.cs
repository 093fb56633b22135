using BenchmarkDotNet.Attributes;
using RcPlatform.Methods;

namespace RcPlatform.Benchmarks;

/// <summary>
/// Sizing with the default rules under 100 loads. Each time is the mean over members from lightly to heavily loaded.
/// </summary>
public class Sizing
{
    private const int Members = 4, Loads = 100;

    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B");
    private static readonly Section BeamOutline = Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C30/37"));
    private static readonly Section ColumnOutline = Section.Of(Shape.Rectangle(400.mm, 400.mm), Ec2.Concrete("C30/37"));

    private readonly Forces[][] _onBeams = Draw((level, random) =>
        new(Mx: level * random(-300, 450).kNm, Vy: level * random(-300, 300).kN));

    private readonly Forces[][] _onColumns = OnColumns(axial: 2500, aboutX: 220, aboutY: 110);
    private readonly Forces[][] _onHeavyColumns = OnColumns(axial: 3500, aboutX: 260, aboutY: 200);

    [Benchmark(OperationsPerInvoke = Members)]
    public double Beam() => Size(new BeamSizing(Steel, 35.mm), BeamOutline, new Ec2Strength(), _onBeams);

    [Benchmark(OperationsPerInvoke = Members)]
    public double Column() => Size(new ColumnSizing(Steel, 35.mm), ColumnOutline, new Ec2Strength(), _onColumns);

    [Benchmark(OperationsPerInvoke = Members)]
    public double HeavyColumn() => Size(new ColumnSizing(Steel, 35.mm), ColumnOutline, new Ec2Strength(), _onHeavyColumns);

    [Benchmark(OperationsPerInvoke = Members)]
    public double BeamWithLinks() =>
        Size(new BeamSizing(Steel, 35.mm) { LinkSteel = Steel }, BeamOutline, new Ec2Beam(), _onBeams);

    [Benchmark(OperationsPerInvoke = Members)]
    public double ColumnWithLinks() => Size(
        new ColumnSizing(Steel, 35.mm) { LinkSteel = Steel }, ColumnOutline, new Ec2Column { Length = 3.m, EffectiveCreep = 1.2 },
        _onColumns);

    private static double Size(BarSizing rules, Section outline, IDesignCheck check, Forces[][] members) =>
        members.Sum(loads => rules.Lightest(outline, check, loads).Choice.Area / 1.mm2);

    private static Forces[][] OnColumns(double axial, double aboutX, double aboutY) => Draw((level, random) => new(
        random(500, axial).kN, level * random(-aboutX, aboutX).kNm, level * random(-aboutY, aboutY).kNm,
        Vy: level * random(-80, 80).kN));

    private static Forces[][] Draw(Func<double, Func<double, double, double>, Forces> load)
    {
        var random = new Random(1);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        Forces[] Member(int index) => [.. Enumerable.Range(0, Loads).Select(_ => load(0.55 + 0.15 * index, Between))];
        return [.. Enumerable.Range(0, Members).Select(Member)];
    }
}
