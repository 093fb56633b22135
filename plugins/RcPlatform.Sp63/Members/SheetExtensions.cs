namespace RcPlatform.Methods;

internal static class SheetExtensions
{
    /// <summary>A criterion whose resistance may be nothing, which fails the check with no value.</summary>
    public static void Judge(this Calculation sheet, string symbol, Term ratio, string description, string clause)
    {
        if (double.IsPositiveInfinity(ratio.Value))
        {
            sheet.Fail($"{description}, which has no resistance");
        }
        else
        {
            sheet.Criterion(symbol, ratio, description, clause);
        }
    }
}
