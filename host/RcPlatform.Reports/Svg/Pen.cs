namespace RcPlatform;

/// <summary>How an outline is stroked and filled.</summary>
internal sealed record Pen(string Stroke = "none", double Width = 1, string Fill = "none", double[]? Dashes = null)
{
    public const string Ink = "#1b2430", Grey = "#56606b", Red = "#c0392b", Blue = "#1c5d99", Link = "#148f9c";

    public static Pen Thin { get; } = new(Grey, 0.6);

    public static Pen Faint { get; } = new("#aab2bb", 0.5);

    public Markup Attributes => $"fill=\"{Fill}\"{Outline}{DashArray}";

    private Markup Outline => Stroke == "none" ? Markup.None : $" stroke=\"{Stroke}\" stroke-width=\"{Width}\"";

    private Markup DashArray =>
        Dashes is null ? Markup.None : $" stroke-dasharray=\"{Markup.Join(" ", Dashes.Select(Markup (dash) => $"{dash}"))}\"";
}
