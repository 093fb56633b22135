using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

// Expected values: the beam-column solutions of Timoshenko and Gere, and finite differences.
public class AlongColumnTests
{
    [Fact]
    public void Symmetric_loads_give_the_secant_and_tangent_formulas()
    {
        var result = Run(Load, new() { UniformLoad = 6.kNperM, PointLoads = [(20.kN, 2.5.m)] }, new());
        double u = Math.PI / 2 * Math.Sqrt(2500 / result["N_cr,II,y"].Value);
        double expected = 120 / Math.Cos(u) + 20 * 5 / 4.0 * Math.Tan(u) / u
            + (6 * 25 / 8.0 + 2500 * 0.025) * 2 * (1 / Math.Cos(u) - 1) / (u * u);
        Assert.Equal(expected, result["M_Ed,bow,y"].Value, 1e-7);
        Assert.Equal(2.5, result["x_bow,y"].Value, 1e-4);
    }

    [Fact]
    public void With_no_axial_force_the_moments_are_those_of_statics() =>
        Assert.Equal(
            30 * 1.234 * 3.766 / 5, Run(default, new() { PointLoads = [(-30.kN, 1.234.m)] }, new())["M_Ed,bow,y"].Value, 1e-9);

    [Fact]
    public void Uneven_loads_agree_with_finite_differences()
    {
        var result = Run(
            Load,
            new() { EndMomentRatio = -0.5, UniformLoad = 4.kNperM, PointLoads = [(-15.kN, 1.m)] },
            new() { EndMomentRatio = 0, LargerMomentAtBottom = true });

        double[] y = Solve(result["N_cr,II,y"].Value, x => -60 + 36 * x + 2 * x * (5 - x) - 3 * Math.Min(4 * x, 5 - x));
        double[] z = Solve(result["N_cr,II,z"].Value, x => 40 - 8 * x);
        double[] bow = Solve(result["N_cr,II,z"].Value, x => 2500 * 5 / 150.0 * 4 * x * (5 - x) / 25);
        double expected = y
            .Select((My, i) => Math.Abs(My) / result["M_Rd,y"].Value + (z[i] + bow[i]) / result["M_Rd,z"].Value).Max();
        Assert.Equal(expected, result["η_bow,z"].Value, 1e-5);
    }

    [Fact]
    public void Planes_of_different_lengths_add_their_peaks()
    {
        var result = Run(Load, new() { EndMomentRatio = -1 }, new() { Length = 2.5.m });
        Assert.Equal(120, result["M_y,bow,z"].Value, 1e-6);
        Assert.Equal(result["M_Ed,bow,z"].Value, result["M_z,bow,z"].Value, 1e-9);
    }

    private static CheckResult Run(Forces forces, Ec4Plane y, Ec4Plane z) =>
        new Ec4Column { Length = 5.m, AlongColumn = true, AboutY = y, AboutZ = z }.Run(A, forces);

    /// <summary>M = M1 + N·v with EI·v″ = −M, by repeated integration, in kN and m.</summary>
    private static double[] Solve(double Ncr, Func<double, double> firstOrder)
    {
        const int Steps = 1000;
        const double Step = 5.0 / Steps;
        double EI = Ncr * 25 / (Math.PI * Math.PI);
        double[] moments = new double[Steps + 1];
        for (int pass = 0; pass < 30; pass++)
        {
            double[] v = new double[Steps + 1];
            for (int i = 1; i < Steps; i++)
            {
                v[i + 1] = 2 * v[i] - v[i - 1] - Step * Step * moments[i] / EI;
            }

            moments = [.. v.Select((sag, i) => firstOrder(i * Step) + 2500 * (sag - v[Steps] * i / Steps))];
        }

        return moments;
    }
}
