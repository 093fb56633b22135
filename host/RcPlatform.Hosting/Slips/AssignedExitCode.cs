using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>Environment.ExitCode = 3;</c> is overruled by the verdict.</summary>
internal sealed class AssignedExitCode() : SlipRule(SlipIds.AssignedExitCode)
{
    public const string Remedy = "To fail the run, call Report.Fail(\"the reason\").";

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code) => code.Named(nameof(Environment.ExitCode))
        .Where(name => name.IsWritten() && name.FirstAncestorOrSelf<AssignmentExpressionSyntax>()?.Right.ToString() != "0")
        .Where(name => code.SymbolOf(name)?.ContainingType?.Name == nameof(Environment))
        .Select(name => Warning(name, $"Environment.ExitCode has no effect: the checks decide the exit code. {Remedy}"));
}
