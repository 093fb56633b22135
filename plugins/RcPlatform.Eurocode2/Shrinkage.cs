using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Free shrinkage to 3.1.4(6) and annex B.2; shortening is positive. The formulas are in MPa, mm and days.</summary>
internal static class Shrinkage
{
    public static Term Strain(
        Calculation sheet, Ec2Concrete concrete, Length notionalSize, double humidity, double ageAtDrying, double age)
    {
        // Table 3.2 starts at 20 %. The bound also catches a humidity written as a ratio.
        var RH = sheet.Given("RH", Require.Between(humidity, 20, 100, "humidity in per cent"), "relative humidity, in per cent");
        var h0 = sheet.Given("h_0", Require.Positive(notionalSize), "notional size, 2·Ac/u", "3.1.4(6)");
        var fck = sheet.Given("f_ck", concrete.Fck, $"strength of {concrete.Name}");
        Require.Between(age, Require.NotNegative(ageAtDrying), double.PositiveInfinity);

        var kh = sheet.Found("k_h", SizeFactor(notionalSize), "effect of size", "table 3.3");
        var drying = kh * BasicDrying(sheet, concrete, RH);
        var autogenous = 2.5 * (fck.In(Unit.MPa) - 10) / 1_000_000;
        if (double.IsFinite(age))
        {
            var t = sheet.Given("t", age, "age considered", unit: Unit.Days).In(Unit.Days);
            var ts = sheet.Given("t_s", ageAtDrying, "age when drying starts", unit: Unit.Days).In(Unit.Days);
            drying *= sheet.Let("β_ds", (t - ts) / (t - ts + 0.04 * Pow(h0.In(Unit.mm), 1.5)), Unit.None, clause: "(3.10)");
            autogenous *= sheet.Let("β_as", 1 - Exp(-0.2 * Sqrt(t)), Unit.None, clause: "(3.13)");
        }

        var ecd = sheet.Let("ε_cd", drying, Unit.Permille, "drying shrinkage", "(3.9)");
        var eca = sheet.Let("ε_ca", autogenous, Unit.Permille, "autogenous shrinkage", "(3.11), (3.12)");
        return sheet.Let("ε_cs", ecd + eca, Unit.Permille, "free shrinkage", "(3.8)");
    }

    private static Term BasicDrying(Calculation sheet, Ec2Concrete concrete, Term RH)
    {
        var (first, second) = concrete.Cement switch { Ec2Cement.S => (3, 0.13), Ec2Cement.N => (4, 0.12), _ => (6, 0.11) };
        var alpha1 = sheet.Given("α_ds1", first, $"cement of class {concrete.Cement}", "B.2");
        var alpha2 = sheet.Given("α_ds2", second, "the same", "B.2");
        var fcm = sheet.Given("f_cm", concrete.Fcm, "mean strength", "table 3.1");
        var betaRH = sheet.Let("β_RH", 1.55 * (1 - Pow(RH / 100, 3)), Unit.None, "effect of humidity", "(B.12)");
        return sheet.Let(
            "ε_cd,0", 0.85 * (220 + 110 * alpha1) * Exp(-alpha2 * fcm.In(Unit.MPa) / 10) * betaRH / 1_000_000, Unit.Permille,
            "basic drying shrinkage", "(B.11)");
    }

    /// <summary>Table 3.3, with straight lines between its entries and their end values beyond them.</summary>
    private static double SizeFactor(Length notionalSize) => notionalSize.Millimetres switch
    {
        <= 100 => 1,
        <= 200 and var h0 => double.Lerp(1, 0.85, (h0 - 100) / 100),
        <= 300 and var h0 => double.Lerp(0.85, 0.75, (h0 - 200) / 100),
        <= 500 and var h0 => double.Lerp(0.75, 0.70, (h0 - 300) / 200),
        _ => 0.70,
    };
}
