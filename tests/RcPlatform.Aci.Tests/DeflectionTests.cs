using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

/// <summary>The expected values are 5ML²/48EcIe and ML²/4EcIe, with Icr from the closed form of a rectangle.</summary>
public class DeflectionTests
{
    private static readonly DeflectionCheck Span =
        new() { Beam = Beam.SimplySupported(24.ft), Duration = LoadDuration.ShortTerm };

    [Theory]
    [InlineData(30, 0.0624134)] // below 2Mcr/3 = 30.358
    [InlineData(40, 0.122712)]
    [InlineData(150, 0.647059)]
    public void One_inertia_holds_for_the_whole_span(double moment, double deflection) => Near(deflection, Inches(Span, moment));

    [Fact]
    public void A_cantilever_takes_the_inertia_at_its_root() =>
        Near(0.0847152, Inches(Span with { Beam = Beam.Cantilever(8.ft) }, -40));

    [Fact]
    public void Sustained_load_multiplies_the_deflection()
    {
        const double Immediate = 0.647059, PerTimeFactor = 1 / (1 + 50 * 0.62 / (12 * 21.5));
        var lasting = Span with { Duration = LoadDuration.LongTerm };
        Near(Immediate * (1 + 2 * PerTimeFactor), Inches(lasting, 150));
        var year = lasting with { LongTermShare = 0.5, Model = new AciCurvature { TimeFactor = 1.4 } };
        Near(Immediate * (1 + 0.7 * PerTimeFactor), Inches(year, 150));
    }

    [Fact]
    public void An_earlier_load_leaves_its_cracks()
    {
        var earlier = Span.Beam.LoadedTo(new Forces(Mx: 150.kipFt));
        Near(0.647059 * 30 / 150, Inches(Span with { CrackedBy = earlier }, 30));
        Near(0.132273, Inches(Span with { TensionStiffening = false }, 30));
    }

    [Fact]
    public void The_metric_cracking_moment() =>
        Near(0.62 * Math.Sqrt(30) * 18, Span.Run(Metric, new Forces(Mx: 100.kNm)).Get<Moment>("M_cr") / 1.kNm);

    [Fact]
    public void Tension_is_not_covered_and_an_overload_fails()
    {
        Assert.Equal(Verdict.NotCovered, Span.Run(Girder, new Forces(-20.kip, 50.kipFt)).Verdict);
        Assert.Equal(double.PositiveInfinity, Span.Run(Girder, new Forces(Mx: 400.kipFt)).Utilisation);
    }

    private static double Inches(DeflectionCheck check, double moment) =>
        check.Run(Girder, new Forces(Mx: moment.kipFt)).Get<Length>("f") / 1.inch;
}
