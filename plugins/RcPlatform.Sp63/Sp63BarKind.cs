namespace RcPlatform.Methods;

/// <summary>How a reinforcement of SP 63.13330 is made, which sets its bond and its limits on crack width.</summary>
public enum Sp63BarKind
{
    /// <summary>Hot-rolled or heat-treated bars: the classes A.</summary>
    HotRolled,

    /// <summary>Cold-worked bars and wire: the classes B and Bp.</summary>
    ColdWorked,

    /// <summary>Strands: the classes K.</summary>
    Strand,
}
