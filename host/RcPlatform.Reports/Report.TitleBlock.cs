namespace RcPlatform;

// The title block. It heads the report once any of its fields is set.
public sealed partial class Report
{
    /// <summary>The project. It also stands on every printed page, with the job number and the revision.</summary>
    public string? Project { get; set; }

    /// <summary>The office's number for the job.</summary>
    public string? JobNumber { get; set; }

    /// <summary>Who made the calculation.</summary>
    public string? Author { get; set; }

    /// <summary>Who checks it.</summary>
    public string? Checker { get; set; }

    /// <summary>The date as it is to be printed, such as "12 March 2027".</summary>
    public string? Date { get; set; }

    /// <summary>The revision, such as "B".</summary>
    public string? Revision { get; set; }
}
