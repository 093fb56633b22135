using BenchmarkDotNet.Attributes;

namespace RcPlatform.Benchmarks;

/// <summary>Each call on S1, as a ratio to one evaluation of the fibre baseline.</summary>
public class OneColumn
{
    private readonly FibreSection _fibres = new();
    private readonly Section _section = Samples.S1(), _softening = Samples.S1(Samples.Softening);
    private readonly Forces[] _loads, _softeningLoads;
    private readonly StrainPlane[] _planes;

    public OneColumn()
    {
        (_loads, _softeningLoads) = (Workload.Loads(_section), Workload.Loads(_softening));
        _planes = Array.ConvertAll(_loads, load => _section.Solve(load).Plane);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Workload.Count)]
    public double Fibres() => Sum(_planes, plane => _fibres.Evaluate(plane.E0, plane.Kx.PerMillimetre, plane.Ky.PerMillimetre));

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public double Resultant() => Sum(_planes, plane => _section.Resultant(plane).N.Newtons);

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public double Solve() => Sum(_loads, load => _section.Solve(load).Plane.E0);

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public double Utilisation() => Sum(_loads, _section.Utilisation);

    [Benchmark(OperationsPerInvoke = Workload.Count)]
    public double SofteningUtilisation() => Sum(_softeningLoads, _softening.Utilisation);

    [Benchmark]
    public object Surface() => _section.InteractionSurface(32, 35);

    internal static double Sum<T>(T[] cases, Func<T, double> run)
    {
        double sum = 0;
        foreach (var item in cases)
        {
            sum += run(item);
        }

        return sum;
    }
}
