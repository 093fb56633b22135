namespace RcPlatform.Methods;

/// <summary>The stress-strain laws of an <see cref="Ec2Concrete"/>.</summary>
internal static class ConcreteLaws
{
    public static IMaterialLaw For(Ec2Concrete concrete, Purpose purpose) => purpose switch
    {
        Purpose.Ultimate => Design(concrete).WithLimitRule(new PivotC(concrete.PeakStrain, concrete.UltimateStrain)),
        Purpose.ShortTerm => Service(concrete, creep: 0).Named($"{concrete.Name}, short-term"),
        _ => Service(concrete, concrete.CreepCoefficient)
            .Named($"{concrete.Name}, long-term with φ = {Notation.Number(concrete.CreepCoefficient, 3)}"),
    };

    private static MaterialLaw Design(Ec2Concrete concrete)
    {
        var (fcd, peak, ultimate) = (concrete.Fcd, concrete.PeakStrain, concrete.UltimateStrain);
        double lambda = 0.8 - concrete.Above50 / 400; // (3.19), (3.20)
        double eta = 1 - concrete.Above50 / 200; // (3.21), (3.22)
        var law = concrete.Diagram switch
        {
            Ec2Diagram.ParabolaRectangle => Laws.ParabolaRectangle(fcd, peak, ultimate, concrete.Exponent),
            Ec2Diagram.Bilinear => Laws.Bilinear(fcd, peak, ultimate),
            Ec2Diagram.Block => Laws.RectangularBlock(eta * fcd, lambda, ultimate),
            _ => Laws.Sargin(fcd, peak, ultimate, k: 1.05 * (concrete.Ecm / concrete.GammaCE) * peak / fcd),
        };
        return law.Named($"{concrete.Name}, {law.Name}");
    }

    /// <summary>Linear up to fck. Creep stretches every strain by 1 + φ, as in 5.8.6(4).</summary>
    private static MaterialLaw Service(Ec2Concrete concrete, double creep)
    {
        double elastic = concrete.Fck / concrete.Ecm;
        return Laws.Bilinear(concrete.Fck, elastic * (1 + creep), Math.Max(elastic, concrete.UltimateStrain) * (1 + creep));
    }

    /// <summary>6.1(6), figure 6.1: the strain at the depth (1 − εc2/εcu2)·h is at most εc2.</summary>
    private sealed class PivotC(double peakStrain, double ultimateStrain) : IStrainLimitRule
    {
        public string Name => "pivot C";

        public double MaxStrain(double edgeRatio) => peakStrain / (1 - (1 - edgeRatio) * (1 - peakStrain / ultimateStrain));
    }
}
