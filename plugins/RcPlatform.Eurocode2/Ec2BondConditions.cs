namespace RcPlatform.Methods;

/// <summary>The bond conditions of 8.4.2(2).</summary>
public enum Ec2BondConditions
{
    /// <summary>By figure 8.2, for a member cast lying as its section is drawn. Good, if the bar's level is not known.</summary>
    ByPosition,

    /// <summary>Good for every bar, as in a column cast upright.</summary>
    Good,

    /// <summary>Poor for every bar, as in slip-formed work.</summary>
    Poor,
}
