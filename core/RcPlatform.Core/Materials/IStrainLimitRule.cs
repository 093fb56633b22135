namespace RcPlatform;

/// <summary>A lower strain limit for a wholly compressed section, such as Eurocode 2's pivot C.</summary>
public interface IStrainLimitRule
{
    /// <summary>The rule's name in a result, such as "pivot C".</summary>
    string Name { get; }

    /// <summary>The largest strain allowed at the most compressed edge.</summary>
    /// <param name="edgeRatio">The least compressed edge's strain over the most compressed edge's, from 0 to 1.</param>
    double MaxStrain(double edgeRatio);
}
