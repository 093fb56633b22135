using System.Reflection;

namespace RcPlatform;

/// <summary>What produced a report, so that a checker can run it again.</summary>
/// <param name="script">The script's file name, or a name for a script that was given as a string.</param>
/// <param name="sha256">The SHA-256 of the script's bytes, in hexadecimal.</param>
public sealed class Provenance(string script, string sha256)
{
    /// <summary>The version of RcPlatform that writes the report.</summary>
    public static string ProductVersion =>
        typeof(Provenance).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    /// <summary>The script's name.</summary>
    public string Script { get; } = Require.NotNull(script);

    /// <summary>The SHA-256 of the script's bytes, in hexadecimal.</summary>
    public string Sha256 { get; } = Require.NotNull(sha256);

    /// <summary>The files that the script loads with <c>#load</c>.</summary>
    public IReadOnlyList<(string Name, string Sha256)> LoadedFiles { get; init; } = [];

    /// <summary>The script's arguments.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>The plugins that were loaded.</summary>
    public IReadOnlyList<(string Name, string Version)> Plugins { get; init; } = [];
}
