using System.Text.RegularExpressions;

namespace RcPlatform.Hosting;

/// <summary>Turns the output of a failed restore into its cause and the remedy.</summary>
internal static partial class RestoreFailure
{
    private const string ListSources = "'dotnet nuget list source' in the script's folder shows your sources.";

    public static string NoSdk =>
        $"#r \"nuget: ...\" needs the .NET {Environment.Version.Major} SDK, which was not found. Install it from "
        + "https://dot.net, or put the package's DLL beside the script and write #r \"Name.dll\".";

    public static string Describe(string output)
    {
        var error = ErrorLine().Match(output);
        if (error.Groups["code"].Value == "NETSDK1045" || (!error.Success && output.Contains("SDK", StringComparison.Ordinal)))
        {
            return NoSdk;
        }

        string cause = (error.Success ? error.Groups["text"].Value : output.ReplaceLineEndings(" ")).Trim().TrimEnd('.');
        string remedy = error.Groups["code"].Value switch
        {
            "NU1100" or "NU1101" => $"Check the name's spelling, or add the source that has it. {ListSources}",
            "NU1102" or "NU1103" => $"Name a version that exists. {ListSources}",
            "NU1107" or "NU1605" => "The packages need different versions of another. Choose versions that go together.",
            "NU1202" => "Choose a version that is made for today's .NET.",
            "NU1301" => $"Check the network: a package needs it only the first time. {ListSources}",
            _ => ListSources,
        };
        return $"NuGet cannot get the script's packages: {cause}. {remedy}";
    }

    [GeneratedRegex(@": error ?(?<code>\w*): (?<text>.*?)( \[[^\[]*\.csproj\])?\r?$", RegexOptions.Multiline)]
    private static partial Regex ErrorLine();
}
