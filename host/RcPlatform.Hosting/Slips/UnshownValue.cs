using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>Console.WriteLine("M = {M}")</c> and <c>Console.WriteLine("M = ", M)</c> print no value.</summary>
internal sealed partial class UnshownValue() : SlipRule(SlipIds.UnshownValue)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var call in code.All<InvocationExpressionSyntax>().Where(Shows))
        {
            var values = call.ArgumentList.Arguments;
            if (values.FirstOrDefault()?.Expression is LiteralExpressionSyntax { Token.Value: string text } literal)
            {
                if (InBraces().Matches(text).Any(name => IsVariable(code, name.Groups[1].Value)))
                {
                    yield return Warning(literal, "The braces are shown as typed. For their values, write $ before the text.");
                }
                else if (IsOfConsole(call) && values is [_, var value, ..] && !text.Contains('{'))
                {
                    yield return Warning(value, $"{value.Quote()} is not printed. Write $\"{text}{{{value.Quote()}}}\".");
                }
            }
            else if (IsOfConsole(call) && values is [{ Expression: MemberAccessExpressionSyntax member }]
                && code.ModelOf(member).GetMemberGroup(member).Any(each => each is IMethodSymbol))
            {
                yield return Warning(member, $"{member.Name} is a function, and is not called here. Write {member.Quote()}(…).");
            }
        }
    }

    private static bool IsVariable(ScriptCode code, string name) => code.Variables(name).Any()
        || code.All<ForEachStatementSyntax>().Any(loop => loop.Identifier.ValueText == name)
        || code.All<SingleVariableDesignationSyntax>().Any(variable => variable.Identifier.ValueText == name);

    private static bool Shows(InvocationExpressionSyntax call) => IsOfConsole(call)
        || call.Expression is IdentifierNameSyntax { Identifier.Text: "Check" }
            or MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: nameof(Report) } };

    private static bool IsOfConsole(InvocationExpressionSyntax call) => call.LastName() is "Write" or "WriteLine"
        && call.Expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Console" } };

    [GeneratedRegex(@"(?<![{_^])\{(\p{L}\w*)[^{}""]*\}")]
    private static partial Regex InBraces();
}
