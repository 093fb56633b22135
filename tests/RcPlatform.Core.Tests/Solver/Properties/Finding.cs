namespace RcPlatform.Tests.Solver;

/// <summary>A case that broke a property.</summary>
/// <param name="IsFault">
/// True if an answer was wrong or missing. False for a fold: two answers differ, but a plane within the limits proves each,
/// because the boundary of the resistance meets one ray more than once.
/// </param>
/// <param name="Property">What did not hold.</param>
/// <param name="Gap">How far apart the two answers of a fold are, as a ratio.</param>
/// <param name="Place">The seed, the case and the section.</param>
internal sealed record Finding(bool IsFault, string Property, double Gap, string Place);
