using BenchmarkDotNet.Attributes;

namespace RcPlatform.Benchmarks;

/// <summary>Sections like S1 with 1, 10 and 100 times its 4 edges and 8 bars.</summary>
public class Scaling
{
    private Section _section = Samples.S1();
    private Forces[] _loads = [];

    [Params(1, 10, 100)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Build()
    {
        // Corners on an ellipse, so that every one of them is on the hull and can reach a limit.
        (Length X, Length Y) OnEllipse(double turn, double scale) =>
            (scale * 283.mm * (360 * turn).deg.Cos, scale * 424.mm * (360 * turn).deg.Sin);
        int edges = 4 * Times, bars = 8 * Times;
        _section =
            Section.Of(Shape.Polygon(Enumerable.Range(0, edges).Select(i => OnEllipse((i + 0.5) / edges, 1))), Samples.Concrete);
        for (int i = 0; i < bars; i++)
        {
            var (x, y) = OnEllipse((double)i / bars, 0.6);
            _section = _section.WithBars(Samples.Rebar, Bars.At(x, y, 3927.mm2 / bars));
        }

        _loads = Workload.Loads(_section);
    }

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public double Solve() => OneColumn.Sum(_loads, load => _section.Solve(load).Plane.E0);

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public double Utilisation() => OneColumn.Sum(_loads, _section.Utilisation);
}
