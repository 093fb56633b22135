using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Creep to annex B.1. Its formulas are empirical, in MPa, mm and days.</summary>
internal static class AnnexB
{
    public static Term Creep(
        Calculation sheet, Ec2Concrete concrete, Length notionalSize, double humidity, double ageAtLoading, double age)
    {
        // The annex holds from 40 %. The bound also catches a humidity written as a ratio.
        var RH = sheet.Given("RH", Require.Between(humidity, 40, 100, "humidity in per cent"), "relative humidity, in per cent");
        var h0 = sheet.Given("h_0", Require.Positive(notionalSize), "notional size", "(B.6)").In(Unit.mm);
        var t0 = sheet.Given("t_0", Require.Positive(ageAtLoading), "age at loading", unit: Unit.Days);
        var fcm = sheet.Given("f_cm", concrete.Fcm, $"mean strength of {concrete.Name}", "table 3.1");
        Require.Between(age, ageAtLoading, double.PositiveInfinity);

        // Up to 35 MPa the three factors are one, which turns (B.3b) into (B.3a) and (B.8b) into (B.8a).
        var ratio = Min(sheet.Constant(35.MPa) / fcm, 1);
        var alpha1 = sheet.Let("α_1", Pow(ratio, 0.7), Unit.None, clause: "(B.8c)");
        var alpha2 = sheet.Let("α_2", Pow(ratio, 0.2), Unit.None, clause: "(B.8c)");
        var phiRH = sheet.Let(
            "φ_RH", (1 + (1 - RH / 100) / (0.1 * Pow(h0, sheet.Fraction(1, 3))) * alpha1) * alpha2, Unit.None,
            "effect of humidity", "(B.3)");
        var betaFcm = sheet.Let("β_fcm", 16.8 / Sqrt(fcm.In(Unit.MPa)), Unit.None, "effect of strength", "(B.4)");

        var alpha = sheet.Given("α", (int)concrete.Cement, $"cement of class {concrete.Cement}", "(B.9)");
        var adjusted = sheet.Let(
            "t_0,adj", Max(t0 * Pow(9 / (2 + Pow(t0, 1.2)) + 1, alpha), 0.5), Unit.Days, "age adjusted for the cement", "(B.9)");
        var betaT0 = sheet.Let("β_t0", 1 / (0.1 + Pow(adjusted, 0.2)), Unit.None, "effect of the age at loading", "(B.5)");
        var phi0 = sheet.Let("φ_0", phiRH * betaFcm * betaT0, Unit.None, "notional creep coefficient", "(B.2)");
        if (double.IsPositiveInfinity(age))
        {
            return phi0;
        }

        var t = sheet.Given("t", age, "age considered", unit: Unit.Days);
        var alpha3 = sheet.Let("α_3", Pow(ratio, 0.5), Unit.None, clause: "(B.8c)");
        var betaH = sheet.Let(
            "β_H", Min(1.5 * (1 + Pow(0.012 * RH, 18)) * h0 + 250 * alpha3, 1500 * alpha3), Unit.Days, clause: "(B.8)");
        var betaC = sheet.Let("β_c", Pow((t - t0) / (betaH + t - t0), 0.3), Unit.None, "development with time", "(B.7)");
        return sheet.Let("φ_t", phi0 * betaC, Unit.None, "creep coefficient", "(B.1)");
    }
}
