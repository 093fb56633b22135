namespace RcPlatform;

/// <summary>Paths as the user knows them.</summary>
internal static class WorkingFolder
{
    /// <summary>The path from the working directory, or null if it lies outside.</summary>
    public static string? Relative(string path) =>
        Path.GetRelativePath(".", path) is var relative
        && !Path.IsPathRooted(relative) && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : null;
}
