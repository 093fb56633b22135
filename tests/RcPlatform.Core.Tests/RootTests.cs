namespace RcPlatform.Core.Tests;

public sealed class RootTests
{
    [Fact]
    public void A_smooth_root_is_found_in_few_steps_from_either_side()
    {
        int calls = 0;
        double Wallis(double x)
        {
            calls++;
            return x * x * x - 2 * x - 5;
        }

        // Wallis's equation, with which Newton showed his method.
        Assert.Equal(2.0945514815423266, Numerics.Root(Wallis, 2, 3), 1e-12);
        Assert.InRange(calls, 3, 12);
        Assert.Equal(2.0945514815423266, Numerics.Root(Wallis, 3, 2), 1e-12);
    }

    [Fact]
    public void A_flat_root_a_jump_and_values_of_any_size_are_found_as_closely()
    {
        Assert.Equal(0.3, Numerics.Root(x => Math.Pow(x - 0.3, 9), 0, 1), 1e-12);
        Assert.Equal(0.3, Numerics.Root(x => x < 0.3 ? -1 : 1e6, 0, 1), 1e-12);
        Assert.Equal(Math.Log(2), Numerics.Root(x => 1e-200 * (Math.Exp(x) - 2), 0, 1), 1e-12);
        Assert.Equal(Math.Log(2), Numerics.Root(x => 1e200 * (Math.Exp(x) - 2), 0, 1), 1e-12);
    }

    [Fact]
    public void The_core_leaves_a_plugin_free_to_bring_any_version_of_MathNet() => Assert.DoesNotContain(
        "MathNet", File.ReadAllText(Path.ChangeExtension(typeof(RootTests).Assembly.Location, "deps.json")));

    [Fact]
    public void No_change_of_sign_or_no_number_is_refused()
    {
        Assert.Throws<SolverException>(() => Numerics.Root(x => x + 1, 0, 1));
        Assert.Throws<SolverException>(() => Numerics.Root(x => x is 0 or 1 ? x - 0.5 : double.NaN, 0, 1));
    }
}
