namespace RcPlatform;

/// <summary>What a section is analysed for.</summary>
public enum Purpose
{
    /// <summary>Resistance, with design strengths.</summary>
    Ultimate,

    /// <summary>Service under short-term load. A concrete's service laws are those of the cracked section: no tension.</summary>
    ShortTerm,

    /// <summary>Service under long-term load, with creep.</summary>
    LongTerm,
}

/// <summary>
/// A material, such as C25/30: it supplies a law for each purpose, so one section serves every check. Immutable.
/// </summary>
public interface IMaterial
{
    /// <summary>The name in messages and reports.</summary>
    string Name { get; }

    /// <summary>The code that defines the material, such as "EN 1992-1-1", or null. Another code's method warns of it.</summary>
    string? DesignCode => null;

    /// <summary>
    /// Whether its ultimate law and strengths hold no safety factor, because its code puts one on the resistance. Checks that
    /// count on factored materials then refuse it.
    /// </summary>
    bool IsNominal => false;

    /// <summary>The law for a purpose. Return the same object each time: the solver prepares each law once.</summary>
    IMaterialLaw Law(Purpose purpose);

    /// <summary>The material of a bar of this diameter, for classes whose strength depends on it.</summary>
    IMaterial ForDiameter(Length diameter) => this;
}
