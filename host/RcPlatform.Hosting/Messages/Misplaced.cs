using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>What a C# program, or another language, allows and a script does not.</summary>
internal static partial class Misplaced
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        string line = CodeText.Of(error.Line.ToString());
        bool isAtTopLevel = error.Node.FirstAncestorOrSelf<BlockSyntax>() is null;
        if (isAtTopLevel && UsingDeclaration().Match(line) is { Success: true } declaration)
        {
            return error.Say("A script's top level cannot hold a 'using' variable. "
                + $"Write using (var {declaration.Groups[1]} = …) {{ … }} round the lines that need it.");
        }

        if (ExtensionBlockOf(error) is { } block)
        {
            return error.Say(block.Keyword.Span,
                "A script cannot hold an 'extension' block. Write an extension method at the top "
                + "level, as in static Force tonnes(this double value) => (9.81 * value).kN; or put the block in a plugin.");
        }

        string? advice = error.Id switch
        {
            "CS1529" => "A 'using' line stands at the top, above the first statement. Move it there.",
            "CS7011" or "CS8098" => "#load and #r stand at the very top, above any 'using' and any statement. Move this there.",
            "CS1024" or "CS1040" when line.Contains('#') => "A comment starts with //, not with #.",
            "CS7021" => "A script has no namespace. Remove the 'namespace' line, and its braces if it has any.",
            "CS1109" => "In a script an extension method stands at the top level. Move it out of its class.",
            "CS0012" => $"{error.Message}. If two plugins show their own copies of that library, scripts can use neither.",
            "CS0120" when error.Message.Contains($"'{nameof(ScriptGlobals)}.", StringComparison.Ordinal) =>
                $"'{error.Node}' cannot be used in a static function, or in a class that the script declares. "
                + "Use it in a plain function of the script, or pass it in.",
            _ => null,
        };
        return advice is not null ? error.Say(advice)
            : KeywordAsName().Match(line) is { Success: true, Groups: [_, { Value: var word }] }
                && SyntaxFacts.IsReservedKeyword(SyntaxFacts.GetKeywordKind(word))
                ? error.Say($"'{word}' is a word of C#, and cannot be a name. Choose another, such as {word}1.")
            : null;
    }

    private static ExtensionBlockDeclarationSyntax? ExtensionBlockOf(CompileError error) =>
        error.Node.FirstAncestorOrSelf<ExtensionBlockDeclarationSyntax>();

    [GeneratedRegex(@"\busing\s+[\w.<>]+\s+(\w+)\s*=(?<!using\s+(static|unsafe).*)")]
    private static partial Regex UsingDeclaration();

    [GeneratedRegex(@"\b(?:var|double|int)\s+([a-z]+)\s*=")]
    private static partial Regex KeywordAsName();
}
