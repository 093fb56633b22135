namespace RcPlatform;

/// <summary>A check and the loads under which it must pass, such as crack width under the service forces.</summary>
public sealed class Requirement
{
    /// <summary>A check with one load or more. The loads are read once, here.</summary>
    public Requirement(IDesignCheck check, params IEnumerable<Forces> loads)
    {
        Check = Require.NotNull(check);
        Loads = [.. Require.NotNull(loads)];
        if (Loads.Count == 0)
        {
            throw new InputException($"Sizing needs at least one load for '{check.Name}'.");
        }
    }

    internal IDesignCheck Check { get; }

    internal IReadOnlyList<Forces> Loads { get; }
}
