namespace RcPlatform;

/// <summary>A picture as data. The core says what it shows; the report library draws it.</summary>
public abstract class Figure
{
    private protected Figure(string title) => Title = Require.NotNull(title);

    /// <summary>The caption.</summary>
    public string Title { get; }
}
