namespace RcPlatform.Hosting;

/// <summary>How a run ended.</summary>
public enum RunStatus
{
    /// <summary>The script could not be read or compiled, or it threw. There is no verdict.</summary>
    Error,

    /// <summary>The run was cancelled before its end. There is no verdict.</summary>
    Cancelled,

    /// <summary>The script ran to its end, and a check failed or did not cover its case.</summary>
    Failed,

    /// <summary>The script ran to its end, and every check that it made passed.</summary>
    Passed,
}
