namespace RcPlatform.Methods;

/// <summary>A specimen and the forces at which it cracked.</summary>
/// <param name="Name">The specimen's name.</param>
/// <param name="Section">Its section, with its measured materials.</param>
/// <param name="AtCracking">The axial force that was held, and the moment at the first crack.</param>
public sealed record Sp63CrackingTest(string Name, Section Section, Forces AtCracking);
