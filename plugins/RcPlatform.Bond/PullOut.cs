namespace RcPlatform.Methods;

/// <summary>What the paper's two laws share: the equilibrium of a pulled bar, and the cover that they need.</summary>
internal static class PullOut
{
    /// <summary>Equation (1), solved for the length.</summary>
    public static Term Length(Calculation sheet, Term sigma, Term d, Term tau) =>
        sheet.Let("l_an", sigma * d / (4 * tau), Unit.mm, "length that anchors the stress", "(1)");

    /// <summary>The bar's diameter and the size of its stress, once the bar is known to be in the paper's range.</summary>
    public static (Term D, Term Sigma) Inputs(Calculation sheet, AnchoredBar bar)
    {
        if (Require.NotNull(bar).Cover < bar.Diameter * (1 - 1e-9))
        {
            throw new NotCoveredException(
                $"The average bond law needs a cover of at least the diameter, but a bar of {bar.Diameter} has {bar.Cover}.");
        }

        if (bar.Bundle.Count > 0)
        {
            sheet.Warn("The average bond law comes from single bars. Bars that touch are taken as one bar of their area.");
        }

        if (bar.Stress > default(Stress))
        {
            sheet.Note("The law comes from pull-out tests. A compressed bar is treated as a pulled one, without end bearing.");
        }

        return Inputs(sheet, bar.Diameter, bar.Stress);
    }

    public static (Term D, Term Sigma) Inputs(Calculation sheet, Length diameter, Stress stress) =>
        (sheet.Given("d", Require.Positive(diameter), "diameter of the bar"),
            sheet.Found("σ_s", Require.Finite(stress).Abs(), "stress to anchor"));
}
