namespace RcPlatform;

/// <summary>A file whose tables of forces have been found.</summary>
internal interface ITableFile
{
    /// <summary>The first table of each sheet that is read.</summary>
    IReadOnlyList<Layout> Layouts { get; }

    /// <summary>One pass over all rows.</summary>
    IEnumerable<LoadRow> Rows(LoadTable table, Findings findings);
}
