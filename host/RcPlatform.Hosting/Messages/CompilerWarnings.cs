using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>
/// The few of the compiler's warnings that change what a script works out. The others are a programmer's matter.
/// </summary>
internal static class CompilerWarnings
{
    public const int Level = 3;

    public static IEnumerable<HostDiagnostic> Among(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var warning in diagnostics)
        {
            if (AdviceOn(warning.Id) is { } advice)
            {
                yield return warning.Location.Say(isError: false, warning.Id, $"{advice} ({warning.Id})");
            }
        }
    }

    private static string? AdviceOn(string id) => id switch
    {
        "CS0642" => "This ';' ends the 'if' or the loop, so what follows always runs, and once. Remove it.",
        "CS0665" => "One '=' assigns. To compare, write '=='.",
        "CS1718" => "This compares a variable with itself.",
        "CS4014" => "Nothing waits for this call, so its checks may miss the verdict. Put 'await' before it.",
        _ => null,
    };
}
