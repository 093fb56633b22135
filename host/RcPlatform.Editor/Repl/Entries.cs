using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>Tells where one entry of the REPL ends. It may span lines, and a declaration may lack its semicolon.</summary>
internal static class Entries
{
    private const string StartsOfAContinuation = " \t.,;+-*/?:&|{[";

    /// <summary>An empty line ends anything, so that a stray bracket cannot swallow all that follows.</summary>
    public static bool IsReady(string text) => IsComplete(text) || text.EndsWith('\n');

    public static string Finish(string text)
    {
        if (LacksOnlyASemicolon(text))
        {
            return text + "\n;";
        }

        // A comment or a directive by itself is no empty script to warn of.
        return Parse(text).GetCompilationUnitRoot().Members.Count == 0 ? text + "\n;" : text;
    }

    /// <summary>Gives each entry as soon as it is whole, since the writer may be waiting for its value.</summary>
    public static IEnumerable<string> Read(TextReader input)
    {
        string entry = "";
        while (input.ReadLine() is { } line)
        {
            bool continues = line.Length > 0 && StartsOfAContinuation.Contains(line[0]);
            if (!continues && LacksOnlyASemicolon(entry))
            {
                yield return entry;
                entry = "";
            }

            entry += line + "\n";
            if (IsComplete(entry))
            {
                yield return entry;
                entry = "";
            }
        }

        yield return entry;
    }

    private static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text, ScriptCompilation.ParseOptions);

    private static bool IsComplete(string text) => SyntaxFactory.IsCompleteSubmission(Parse(text));

    private static bool LacksOnlyASemicolon(string text) =>
        !IsComplete(text) && Parse(text + "\n;").GetCompilationUnitRoot() is { ContainsDiagnostics: false } root
        && root.GetLastToken().Parent is not EmptyStatementSyntax;
}
