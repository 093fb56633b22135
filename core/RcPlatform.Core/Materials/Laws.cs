namespace RcPlatform;

/// <summary>
/// Material laws. Strengths and strains are given as positive numbers, strains as plain ratios (0.0035, not 3.5).
/// The laws for concrete carry no tension and have no strain limit there.
/// </summary>
public static class Laws
{
    private const double None = double.PositiveInfinity;

    /// <summary>Hooke's law, with no strain limit.</summary>
    public static MaterialLaw Linear(Stress modulus, bool tension = true)
    {
        double e = Require.Positive(modulus).Megapascals;
        return new(
            $"linear, {Unit.GPa.Format(e)}{(tension ? "" : ", no tension")}",
            strain => tension || strain > 0 ? e * strain : 0, strain => tension || strain >= 0 ? e : 0,
            -None, None, tension ? [] : [0]);
    }

    /// <summary>Concrete that is linear up to its strength, then level.</summary>
    public static MaterialLaw Bilinear(Stress strength, double peakStrain, double ultimateStrain) =>
        ParabolaRectangle(strength, peakStrain, ultimateStrain, exponent: 1).Named($"bilinear, {strength}");

    /// <summary>Concrete with σ = f·(1 − (1 − ε/εpeak)ⁿ) up to its strength, then level.</summary>
    public static MaterialLaw ParabolaRectangle(Stress strength, double peakStrain, double ultimateStrain, double exponent = 2)
    {
        double f = Require.Positive(strength).Megapascals, n = Require.Positive(exponent);
        RequireOrder(peakStrain, ultimateStrain);
        return Concrete(
            $"parabola-rectangle, {strength}",
            strain => strain < peakStrain ? f * (1 - Math.Pow(1 - strain / peakStrain, n)) : f,
            strain => strain < peakStrain ? f * n / peakStrain * Math.Pow(1 - strain / peakStrain, n - 1) : 0,
            ultimateStrain, peakStrain);
    }

    /// <summary>
    /// The stress block: full strength above the strain (1 − depthRatio)·εu and none below, so that at the ultimate
    /// strain the block is <paramref name="depthRatio"/> of the compressed depth.
    /// </summary>
    public static MaterialLaw RectangularBlock(Stress strength, double depthRatio, double ultimateStrain)
    {
        double f = Require.Positive(strength).Megapascals;
        double onset = (1 - Require.Between(Require.Positive(depthRatio), 0, 1, nameof(depthRatio))) * Strain(ultimateStrain);
        return Concrete($"rectangular block, {strength}", strain => strain >= onset ? f : 0, _ => 0, ultimateStrain, onset);
    }

    /// <summary>Concrete with σ = f·Σ aₖ·(ε/εpeak)ᵏ, for k from 1.</summary>
    public static MaterialLaw Polynomial(
        Stress strength, double peakStrain, double ultimateStrain, IEnumerable<double> coefficients)
    {
        double f = Require.Positive(strength).Megapascals;
        double[] a = [.. Require.NotNull(coefficients).Select(value => Require.Finite(value, nameof(coefficients)))];
        Require.Positive(a.Length, "the number of coefficients");
        Strain(peakStrain);

        double Series(double strain, bool derivative)
        {
            double sum = 0;
            for (int k = a.Length; k >= 1; k--)
            {
                sum = sum * strain / peakStrain + a[k - 1] * (derivative ? k : 1);
            }

            return f * sum / peakStrain;
        }

        for (int i = 1; i <= 64; i++)
        {
            if (Series(Strain(ultimateStrain) * i / 64, derivative: false) * peakStrain < -1e-9 * f)
            {
                throw new InputException("The polynomial's stress turns to tension before 'ultimateStrain'.");
            }
        }

        return Concrete(
            $"polynomial, {strength}", strain => Series(strain, false) * strain, strain => Series(strain, true), ultimateStrain);
    }

    /// <summary>Concrete with σ = f·(kη − η²)/(1 + (k − 2)η), where η = ε/εpeak.</summary>
    public static MaterialLaw Sargin(Stress strength, double peakStrain, double ultimateStrain, double k)
    {
        double f = Require.Positive(strength).Megapascals;
        if (Require.Finite(k) <= 1 || Strain(ultimateStrain) / Strain(peakStrain) > k)
        {
            throw new InputException(
                "Sargin's 'k' must be above 1 and at least ultimateStrain/peakStrain, "
                + $"or the stress turns to tension; it is {Notation.Number(k)}.");
        }

        double Ratio(double eta) => (k * eta - eta * eta) / (1 + (k - 2) * eta);
        double Slope(double eta) => (k - 2 * eta - (k - 2) * Ratio(eta)) / (1 + (k - 2) * eta);
        return Concrete(
            $"Sargin, {strength}", strain => f * Ratio(strain / peakStrain),
            strain => f / peakStrain * Slope(strain / peakStrain), ultimateStrain);
    }

    /// <summary>Steel: elastic, then level or hardening.</summary>
    /// <param name="strength">The yield stress.</param>
    /// <param name="modulus">The elastic modulus.</param>
    /// <param name="ultimateStrain">The strain limit on both sides; none by default.</param>
    /// <param name="hardeningModulus">The slope after yield.</param>
    /// <param name="compressiveStrength">The yield stress in compression, where it differs.</param>
    public static MaterialLaw ElasticPlastic(
        Stress strength, Stress modulus, double ultimateStrain = None, Stress hardeningModulus = default,
        Stress? compressiveStrength = null)
    {
        double e = Require.Positive(modulus).Megapascals, h = Require.NotNegative(hardeningModulus).Megapascals;
        double ft = Require.Positive(strength).Megapascals;
        double fc = Require.NotNegative(compressiveStrength ?? strength, nameof(compressiveStrength)).Megapascals;
        double limit = ultimateStrain == None ? None : Strain(ultimateStrain);
        RequireModulus(strength, modulus);
        return new(
            $"elastic-plastic, {strength}",
            strain => strain < -ft / e ? -ft + h * (strain + ft / e) : strain > fc / e ? fc + h * (strain - fc / e) : e * strain,
            strain => strain < -ft / e || strain >= fc / e ? h : e,
            -limit, limit, [-ft / e, fc / e]);
    }

    /// <summary>A composite bar: linear until it breaks. It carries no compression unless given a strength for it.</summary>
    public static MaterialLaw LinearBrittle(Stress strength, Stress modulus, Stress compressiveStrength = default)
    {
        double e = Require.Positive(modulus).Megapascals, fc = Require.NotNegative(compressiveStrength).Megapascals;
        RequireModulus(Require.Positive(strength), modulus);
        return new(
            $"linear-brittle, {strength}",
            strain => strain < 0 || fc > 0 ? e * strain : 0, strain => strain < 0 || fc > 0 ? e : 0,
            -strength.Megapascals / e, fc > 0 ? fc / e : None, [0]);
    }

    /// <summary>
    /// Straight lines through signed points in order of strain; two points at one strain make a jump. The first and last
    /// points are the strain limits. There is none in tension if the first stress is zero (cracked concrete), and none in
    /// compression if the last point is (0, 0).
    /// </summary>
    public static MaterialLaw PiecewiseLinear(IEnumerable<(double Strain, Stress Stress)> points) =>
        Polyline.Through(Require.NotNull(points));

    /// <summary>Your own law. The solver matches it to 1e-9, and finds any kinks that you do not list.</summary>
    /// <param name="stress">The stress at a signed strain; zero at zero strain. It is called only between the limits.</param>
    /// <param name="minStrain">The limit in tension: negative, or negative infinity.</param>
    /// <param name="maxStrain">The limit in compression: positive, or infinity.</param>
    /// <param name="breakpoints">The strains at which the formula changes.</param>
    public static MaterialLaw Custom(
        Func<double, Stress> stress, double minStrain, double maxStrain, IEnumerable<double>? breakpoints = null)
    {
        Require.NotNull(stress);
        double Slope(double strain)
        {
            const double Step = 1e-8;
            double h = strain + 2 * Step > maxStrain ? -Step : Step;
            return (4 * stress(strain + h) - 3 * stress(strain) - stress(strain + 2 * h)).Megapascals / (2 * h);
        }

        var law = new MaterialLaw(
            "user's law", strain => stress(strain).Megapascals, Slope, minStrain, maxStrain,
            (breakpoints ?? []).Select(strain => Require.Finite(strain, nameof(breakpoints))));
        LawTable.Of(law); // Finds a faulty function here, where the script's line points at it.
        return law;
    }

    private static MaterialLaw Concrete(
        string name, Func<double, double> stress, Func<double, double> tangent, double ultimateStrain, double breakpoint = 0) =>
        new(name, strain => strain > 0 ? stress(strain) : 0, strain => strain >= 0 ? tangent(strain) : 0,
            -None, ultimateStrain, [0, breakpoint]);

    private static double Strain(
        double value, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Positive(value, name) <= 1
            ? value
            : throw new InputException(
                $"'{name}' is {Notation.Number(value)}, but a strain is a plain ratio: write 0.0035 for 3.5 ‰.");

    private static void RequireModulus(Stress strength, Stress modulus)
    {
        if (modulus <= strength)
        {
            throw new InputException($"'modulus' ({modulus}) must be far above 'strength' ({strength}). Is it meant in GPa?");
        }
    }

    private static void RequireOrder(double peakStrain, double ultimateStrain)
    {
        if (Strain(peakStrain) > Strain(ultimateStrain))
        {
            throw new InputException(
                $"'peakStrain' ({Notation.Number(peakStrain)}) must not exceed "
                + $"'ultimateStrain' ({Notation.Number(ultimateStrain)}).");
        }
    }
}
