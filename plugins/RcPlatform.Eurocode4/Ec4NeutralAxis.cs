namespace RcPlatform.Methods;

/// <summary>Where the plastic neutral axis lies in pure bending.</summary>
public enum Ec4NeutralAxis
{
    /// <summary>In the web: the paper's (7) and (11).</summary>
    Web,

    /// <summary>In the flanges: the paper's (9) and (12).</summary>
    Flange,

    /// <summary>Outside the steel: the paper's (10) and (13).</summary>
    Outside,

    /// <summary>On a layer of bars, which takes the force that balances.</summary>
    OnBar,

    /// <summary>In a filled tube.</summary>
    Tube,
}
