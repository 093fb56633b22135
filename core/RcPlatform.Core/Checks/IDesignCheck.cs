namespace RcPlatform;

/// <summary>
/// A design check. Its options are its properties, and the other methods that it needs come through its constructor.
/// One instance is run on many threads at once, so a calculation must not change it.
/// </summary>
public interface IDesignCheck
{
    /// <summary>What is checked and by which method, such as "Strength to EN 1992-1-1".</summary>
    string Name { get; }

    /// <summary>Whether the method's bars displace concrete even where the section does not ask for it. Reports say so.</summary>
    bool AlwaysDeductsBars => false;

    /// <summary>The forces that the verdict covers. Any other force that is present gets a warning.</summary>
    ForceKinds Judges => ForceKinds.AxialAndBending;

    /// <summary>
    /// The section with the laws by which the check judges N, Mx and My; null by default. A check that gives one promises a
    /// utilisation no less than that section's, with laws that do not depend on where the bars are or how many. Sizing then
    /// skips bars that are provably too weak, and is many times faster.
    /// </summary>
    Section? StrengthModel(Section section) => null;

    /// <summary>Works the check on a sheet, and states at least one <see cref="Calculation.Criterion"/> there.</summary>
    void Calculate(Section section, Forces forces, Calculation sheet);
}
