using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>"C:\temp\forces.csv"</c> compiles, with a tab and a form feed in it.</summary>
internal sealed partial class EscapeInPath() : SlipRule(SlipIds.EscapeInPath)
{
    public static string Advice(string literal) =>
        $"In quotes a backslash starts a special character. For a path write @{literal}, or use forward slashes.";

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code) => code.All<LiteralExpressionSyntax>()
        .Where(text => text.Token.Value is string value && value.Any(char.IsControl) && LikeAPath().IsMatch(text.Token.Text))
        .Where(text => text.CallAround()?.LastName() is not (nameof(Console.Write) or nameof(Console.WriteLine) or "Text"))
        .Select(text => Warning(text, Advice(text.Token.Text)));

    [GeneratedRegex("""^"([A-Za-z]:|[\w.]+)(\\\w[\w -]*)+\.[A-Za-z]{3,4}"$""")]
    private static partial Regex LikeAPath();
}
