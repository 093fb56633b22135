namespace RcPlatform;

/// <summary>
/// One line of a design brief: members that have the same section and the same checks. A member belongs to the first group
/// that names it. Immutable: <c>columns with { Names = ["L2/C*"] }</c> is a copy.
/// </summary>
public sealed record MemberGroup
{
    /// <summary>The members with these names. A * stands for any text and a ? for one character, as in "L1/C*".</summary>
    public MemberGroup(params IEnumerable<string> names) => Names = [.. Require.NotNull(names)];

    /// <summary>The members' names, in any letter case, with * and ?.</summary>
    public IReadOnlyList<string> Names { get; init => field = NamePattern.Checked(value, "member"); }

    /// <summary>Their section, with the bars and links as drawn. Sizing takes those away, and keeps tendons and steel.</summary>
    public required Section Section { get; init => field = Require.NotNull(value, nameof(Section)); }

    /// <summary>Their checks. Each takes all rows, unless <see cref="TableChecks.Under"/> gives it its own cases.</summary>
    public required IReadOnlyList<IDesignCheck> Checks { get; init => field = CheckSet.Checked(value); }

    /// <summary>The rules by which sizing chooses their simplest bars and links. With none, it checks them as drawn.</summary>
    public BarSizing? Sizing { get; init; }

    /// <summary>Whether sizing gives all of them the same bars and links.</summary>
    public bool OneLayout { get; init; }

    /// <summary>The names.</summary>
    public override string ToString() => Spelling.List(Names, most: 3);
}
