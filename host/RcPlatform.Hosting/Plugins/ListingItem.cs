namespace RcPlatform.Hosting;

/// <summary>A line of a plugin's listing, and the lines under it.</summary>
internal sealed record ListingItem(string Text, params IReadOnlyList<ListingItem> Children);
