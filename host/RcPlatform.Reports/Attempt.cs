namespace RcPlatform;

/// <summary>Runs a plugin's or a script's code for something that a report can do without.</summary>
internal static class Attempt
{
    /// <summary>What is made or, if making it throws, a stand-in that is given the cause.</summary>
    public static T Or<T>(Func<T> make, Func<string, T> instead)
    {
        try
        {
            return make();
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            return instead(error.Message);
        }
    }

    /// <summary>The same for each item of a list that builds its items as they are read.</summary>
    public static IEnumerable<T> Each<TItem, T>(IReadOnlyList<TItem> items, Func<TItem, T> make, Func<string, T> instead) =>
        Enumerable.Range(0, items.Count).Select(index => Or(() => make(items[index]), instead));
}
