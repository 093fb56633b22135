namespace RcPlatform.Methods;

/// <summary>The concrete's diagrams, 6.1.20 to 6.1.22.</summary>
internal static class Diagrams
{
    public static MaterialLaw Design(Sp63Concrete concrete, Sp63Diagram diagram, double factor, bool longTerm)
    {
        var strains = concrete.Strains(longTerm);
        var compression = Branch(concrete, diagram, longTerm, factor * concrete.Rb, (strains.B1Red, strains.B0, strains.B2));
        return Through(concrete, diagram, [], compression).WithLimitRule(new WhollyCompressed(strains));
    }

    public static MaterialLaw Service(Sp63Concrete concrete, Sp63Diagram diagram, bool longTerm, bool tension)
    {
        var strains = concrete.Strains(longTerm);
        return Through(
            concrete, diagram,
            tension ? Branch(concrete, diagram, longTerm, concrete.RbtSer, (strains.Bt1Red, strains.Bt0, strains.Bt2)) : [],
            Branch(concrete, diagram, longTerm, concrete.RbSer, (strains.B1Red, strains.B0, strains.B2)));
    }

    public static string Word(Sp63Diagram diagram) => diagram == Sp63Diagram.Bilinear ? "bilinear" : "trilinear";

    private static (double Strain, Stress Stress)[] Branch(
        Sp63Concrete concrete, Sp63Diagram diagram, bool longTerm, Stress R, (double Reduced, double Peak, double Limit) strain)
    {
        (double Strain, Stress Stress)[] corners = diagram == Sp63Diagram.Bilinear
            ? [(strain.Reduced, R), (strain.Limit, R)]
            : [(0.6 * R / Modulus(concrete, longTerm), 0.6 * R), (strain.Peak, R), (strain.Limit, R)];
        return corners.Zip(corners.Skip(1)).All(pair => pair.First.Strain <= pair.Second.Strain) && strain.Peak <= strain.Limit
            ? corners
            : throw new InputException(
                $"The {Word(diagram)} diagram of {concrete.Name} for {R} has its corners out of order, at "
                + $"{string.Join(", ", corners.Select(corner => Unit.Permille.Format(corner.Strain)))}. "
                + $"Check its strains and its modulus, Eb = {concrete.Eb}.");
    }

    // 6.1.15.
    private static Stress Modulus(Sp63Concrete concrete, bool longTerm) =>
        !longTerm ? concrete.Eb
        : concrete.CreepCoefficient is { } phi ? concrete.Eb / (1 + phi)
        : throw new NotCoveredException(
            $"The long-term diagram of {concrete.Name} needs its creep coefficient: add 'with {{ CreepCoefficient = … }}'.");

    private static MaterialLaw Through(
        Sp63Concrete concrete, Sp63Diagram diagram, (double Strain, Stress Stress)[] tension, (double, Stress)[] compression) =>
        Laws.PiecewiseLinear([.. tension.Reverse().Select(point => (-point.Strain, -point.Stress)), (0, default), .. compression])
            .Named($"{concrete.Name}, {Word(diagram)}");

    private sealed class WhollyCompressed(Sp63Strains strains) : IStrainLimitRule
    {
        public string Name => "the limit of 8.1.30";

        public double MaxStrain(double edgeRatio) => strains.B2 - (strains.B2 - strains.B0) * edgeRatio;
    }
}
