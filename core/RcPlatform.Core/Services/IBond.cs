namespace RcPlatform;

/// <summary>A model of the bond between a straight bar and its concrete. Immutable and safe to share between threads.</summary>
public interface IBond
{
    /// <summary>The model's source, such as "EN 1992-1-1".</summary>
    string Name { get; }

    /// <summary>The bond stress, averaged over the length that anchors the bar, with its working on the sheet.</summary>
    /// <exception cref="NotCoveredException">The model does not hold for this bar.</exception>
    Term BondStress(Calculation sheet, AnchoredBar bar);

    /// <summary>The length that anchors the bar's stress, with the model's own factors and minimum, and its working.</summary>
    /// <exception cref="NotCoveredException">The model does not hold for this bar.</exception>
    Term AnchorageLength(Calculation sheet, AnchoredBar bar);
}
