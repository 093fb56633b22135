namespace RcPlatform.Hosting;

/// <summary>The outcome of compiling a script.</summary>
internal sealed class CompiledScript
{
    /// <summary>The assembly, with its line numbers embedded; empty if there are errors.</summary>
    public byte[] Image { get; set; } = [];

    /// <summary>The files of <c>#load</c>.</summary>
    public List<SourceFile> Sources { get; } = [];

    /// <summary>The files of <c>#r</c>, and those beside them that they need.</summary>
    public List<SourceFile> Libraries { get; } = [];

    /// <summary>The libraries of <c>#r "nuget: ..."</c>.</summary>
    public List<PackageFile> PackageFiles { get; } = [];

    /// <summary>Files that were looked for in vain. If one appears, the script must be compiled again.</summary>
    public List<string> MissingFiles { get; } = [];

    public List<HostDiagnostic> Diagnostics { get; } = [];

    /// <summary>The lines on which rules are turned off, for those that speak only when the script runs.</summary>
    public List<Silence> Silences { get; } = [];

    public bool IsFromCache { get; init; }

    public IEnumerable<string> Paths => Sources.Concat(Libraries).Select(file => file.Path).Concat(MissingFiles);
}
