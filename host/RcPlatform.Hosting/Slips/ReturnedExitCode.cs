using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>
/// <c>return 3;</c> sets no exit code. An application may want the number, so <see cref="RunWarnings"/> shows this only when
/// the command has run the script, and it has returned one and passed.
/// </summary>
internal sealed class ReturnedExitCode() : SlipRule(SlipIds.ReturnedExitCode)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code) => code.All<ReturnStatementSyntax>()
        .Where(end => end.Expression is { } value && !end.IsInFunction() && value.ToString() is not ("0" or "true")
            && code.TypeOf(value)?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Boolean)
        .Select(end => Warning(end, $"What a script returns is not its exit code. {AssignedExitCode.Remedy}"));
}
