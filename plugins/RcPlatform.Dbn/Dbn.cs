namespace RcPlatform.Methods;

/// <summary>The materials of DBN V.2.6-98 and DSTU B V.2.6-156. Replace any value with <c>with { … }</c>.</summary>
public static class Dbn
{
    /// <summary>The concrete classes, C8/10 to C50/60.</summary>
    public static Catalogue<DbnConcrete> Concretes { get; } = new("DBN concrete class",
    [
        //              fck  fcd fctm fctk  Ecm   Ecd   εc1  εcu1   a1 to a5
        Class("C8/10", 7.5, 6.0, 1.2, 0.8, 18.0, 12.6, 1.56, 3.75, [3.6082, -5.1559, 3.6537, -1.2723, 0.1663]),
        Class("C12/15", 11.0, 8.5, 1.6, 1.1, 23.0, 16.3, 1.58, 3.70, [3.3358, -4.4171, 2.9586, -1.0093, 0.1319]),
        Class("C16/20", 15.0, 11.5, 1.9, 1.3, 27.0, 20.0, 1.62, 3.59, [3.0798, -3.7184, 2.2946, -0.7533, 0.09727]),
        Class("C20/25", 18.5, 14.5, 2.2, 1.5, 30.0, 23.0, 1.65, 3.44, [2.8785, -3.1586, 1.7454, -0.52904, 0.06374]),
        Class("C25/30", 22.0, 17.0, 2.6, 1.8, 32.5, 25.0, 1.69, 3.28, [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]),
        Class("C30/35", 25.5, 19.5, 2.8, 2.0, 34.5, 27.0, 1.72, 3.10, [2.6219, -2.4250, 0.98327, -0.17908, -0.001067]),
        Class("C32/40", 29.0, 22.0, 3.0, 2.1, 36.0, 28.5, 1.76, 2.93, [2.51816, -2.14804, 0.71003, -0.04839, -0.03169]),
        Class("C35/45", 32.0, 25.0, 3.2, 2.2, 37.5, 30.5, 1.80, 2.72, [2.40816, -1.9689, 0.6885, -0.10286, -0.02488]),
        Class("C40/50", 36.0, 27.5, 3.5, 2.5, 39.0, 32.0, 1.84, 2.57, [2.32566, -2.1144, 1.3717, -0.70272, 0.11981]),
        Class("C45/55", 39.5, 30.0, 3.8, 2.7, 39.5, 33.0, 1.87, 2.43, [2.24964, -2.2642, 2.04693, -1.3, 0.2675]),
        Class("C50/60", 43.0, 33.0, 4.1, 3.0, 40.0, 34.0, 1.91, 2.29, [2.1653, -2.2379, 2.2202, -1.3876, 0.24008]),
    ], concrete => concrete.Name);

    /// <summary>The bar classes: A240C, A400C, A500C and B500.</summary>
    public static Catalogue<DbnRebar> Rebars { get; } = new("DBN bar class",
    [
        //           fyk    γs  fywd  Es   εud
        Bar("A240C", 240, 1.05, 170, 210, 0.025) with { IsRibbed = false },
        Bar("A400C", 400, 1.10, 285, 210, 0.025),
        Bar("A500C", 500, 1.20, 300, 200, 0.020) with { ThinBarGammaS = 1.15 },
        Bar("B500", 500, 1.20, 300, 190, 0.012),
    ], steel => steel.Name);

    /// <summary>A concrete by its class, such as "C25/30", with either of the code's two curves.</summary>
    public static DbnConcrete Concrete(string name, DbnCurve curve = DbnCurve.Polynomial) =>
        curve == DbnCurve.Polynomial ? Concretes[name] : Concretes[name] with { Curve = curve };

    /// <summary>A bar steel by its class, such as "A500C".</summary>
    public static DbnRebar Rebar(string name) => Rebars[name];

    /// <summary>An elastic-plastic prestressing steel, for <see cref="Section.WithTendons"/>.</summary>
    /// <param name="name">The name in reports.</param>
    /// <param name="proofStress">The characteristic 0.1 % proof stress.</param>
    /// <param name="gammaS">The partial factor.</param>
    /// <param name="modulus">The modulus.</param>
    /// <param name="ultimateStrain">The design strain limit, which counts the prestrain.</param>
    public static DbnRebar Tendon(string name, Stress proofStress, double gammaS, Stress modulus, double ultimateStrain) => new()
    {
        Name = name,
        Fyk = Require.Positive(proofStress),
        GammaS = gammaS,
        Es = Require.Positive(modulus),
        UltimateStrain = ultimateStrain,
        IsRibbed = false,
    };

    /// <summary>A glass, basalt or carbon bar: linear until it breaks, and of no use in compression.</summary>
    /// <param name="name">The name in reports.</param>
    /// <param name="strength">The characteristic tensile strength.</param>
    /// <param name="gammaS">The partial factor, with any reduction for the environment.</param>
    /// <param name="modulus">The modulus.</param>
    public static IReinforcement CompositeBar(string name, Stress strength, double gammaS, Stress modulus) =>
        new CompositeBar(Require.NotNull(name), Require.Positive(strength), Require.Positive(gammaS), modulus);

    private static DbnRebar Bar(string name, double fyk, double gammaS, double fywd, double es, double ultimate) =>
        new() { Name = name, Fyk = fyk.MPa, GammaS = gammaS, Fywd = fywd.MPa, Es = es.GPa, UltimateStrain = ultimate };

    private static DbnConcrete Class(
        string name, double fck, double fcd, double fctm, double fctk, double ecm, double ecd, double peak, double ultimate,
        double[] coefficients) => new()
        {
            Name = name,
            Fck = fck.MPa,
            Fcd = fcd.MPa,
            Fctm = fctm.MPa,
            Fctk = fctk.MPa,
            Ecm = ecm.GPa,
            Ecd = ecd.GPa,
            PeakStrain = peak / 1000,
            UltimateStrain = ultimate / 1000,
            Coefficients = coefficients,
        };
}
