namespace RcPlatform;

/// <summary>A section drawn to scale.</summary>
public sealed class SectionFigure : Figure
{
    /// <summary>The section with its dimensions, bars and steel.</summary>
    public SectionFigure(string title, Section section) : base(title) => Section = Require.NotNull(section);

    /// <summary>The neutral axis and the compressed zone of a state, with its strain and stress diagrams.</summary>
    public SectionFigure(string title, SectionState state) : this(title, Require.NotNull(state).Section) =>
        State = state.Solved();

    /// <summary>The section.</summary>
    public Section Section { get; }

    /// <summary>The state to show, or null for the bare section.</summary>
    public SectionState? State { get; }
}
