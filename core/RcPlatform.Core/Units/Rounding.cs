namespace RcPlatform;

/// <summary>What counts as rounding wherever a utilisation is judged or printed.</summary>
internal static class Rounding
{
    /// <summary>
    /// The greatest utilisation that passes: one, and the solver's own rounding, so that a <c>Capacity</c> passes.
    /// </summary>
    public const double PassLimit = 1 + 1e-9;
}
