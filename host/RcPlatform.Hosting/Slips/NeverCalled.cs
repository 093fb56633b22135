using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A <c>Main</c>, or a function with checks in it, that nothing calls: a script starts at its first line.</summary>
internal sealed class NeverCalled() : SlipRule(SlipIds.NeverCalled)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        var checks = code.Named("Check").Concat(code.Named("CheckAll")).ToList();
        var idle = code.All<MethodDeclarationSyntax>().Where(method => !IsCalled(code, method)).ToList();
        bool checksNothing = checks.TrueForAll(check => idle.Exists(method => method.Contains(check)));

        // A loaded file is a library, of which a script uses what it needs.
        foreach (var method in idle.Where(method => method.SyntaxTree == code.Trees[^1] && !code.IsReplEntry))
        {
            string name = method.Identifier.ValueText;
            bool hasChecks = method.Parent is CompilationUnitSyntax && checks.Exists(method.Contains);
            bool hasParameters = method.ParameterList.Parameters.Count > 0;
            if (name == "Main" || (hasChecks && (checksNothing || !hasParameters)))
            {
                string owner = method.Parent is TypeDeclarationSyntax type ? $"{type.Identifier}." : "";
                yield return Warning(method.ReturnType, $"Nothing calls {name}, so it never runs: a script is read from top to "
                    + $"bottom. Move its statements out of it, or add the line {owner}{name}({(hasParameters ? "…" : "")});");
            }
        }
    }

    private static bool IsCalled(ScriptCode code, MethodDeclarationSyntax method) =>
        code.Named(method.Identifier.ValueText).Any(use => !method.Contains(use))
        || code.All<GenericNameSyntax>().Any(use => use.Identifier.ValueText == method.Identifier.ValueText);
}
