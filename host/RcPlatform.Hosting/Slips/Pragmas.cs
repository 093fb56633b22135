using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Reads <c>#pragma warning</c> lines. Roslyn's own reading is gone by the time a cached script runs.</summary>
internal static class Pragmas
{
    public static List<Silence> SilencesIn(SyntaxTree tree)
    {
        var silences = new List<Silence>();
        for (var line = tree.GetCompilationUnitRoot().GetFirstDirective(); line is not null; line = line.GetNextDirective())
        {
            if (line is PragmaWarningDirectiveTriviaSyntax { IsActive: true } pragma)
            {
                Apply(pragma, silences);
            }
        }

        return silences;
    }

    private static void Apply(PragmaWarningDirectiveTriviaSyntax pragma, List<Silence> silences)
    {
        int line = pragma.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        foreach (string id in pragma.ErrorCodes.Select(code => code.ToString().ToUpperInvariant()).DefaultIfEmpty(""))
        {
            if (pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword))
            {
                silences.Add(new Silence(pragma.SyntaxTree.FilePath, id, line, int.MaxValue));
                continue;
            }

            for (int i = 0; i < silences.Count; i++)
            {
                if (silences[i].LastLine > line && (id.Length == 0 || silences[i].Id == id))
                {
                    silences[i] = silences[i] with { LastLine = line };
                }
            }
        }
    }
}
