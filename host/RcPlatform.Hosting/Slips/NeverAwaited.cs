using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Checks in an <c>async void</c> function: the script may end, and pass, before they are made.</summary>
internal sealed class NeverAwaited() : SlipRule(SlipIds.NeverCalled)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code) => code.All<MethodDeclarationSyntax>()
        .Where(method => method.Modifiers.Any(SyntaxKind.AsyncKeyword) && method.ReturnType.ToString() is "void")
        .Where(method => code.Named("Check").Concat(code.Named("CheckAll")).Any(method.Contains))
        .Select(method => Warning(method.ReturnType, $"Nothing can wait for {method.Identifier}, so its checks may miss the "
            + "verdict. Write 'async Task' for 'async void', and put 'await' before its call."));
}
