using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A call names its values as <c>(Mx: M)</c>, and a check its options as <c>{ Limit = w }</c>. They get mixed.</summary>
internal static class NamedValues
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        if (error.Id is "CS9035" && error.Message.Split('\'') is [_, var option, ..])
        {
            return error.Say($"The option {option} has no default. Give it in braces: {{ {option.Split('.')[^1]} = … }}.");
        }

        var list = error.Id is "CS1729"
            ? error.Node.FirstAncestorOrSelf<ObjectCreationExpressionSyntax>()?.ArgumentList
            : error.Node.Parent?.Parent?.Parent as ArgumentListSyntax;
        if (error.Id is not ("CS0103" or "CS1729" or "CS1739") || list?.Parent is not { } call)
        {
            return null;
        }

        var atFault = list.Arguments.Where(argument => error.Id is "CS1729" || argument.GetFirstToken().Span == error.Span);
        return atFault.Select(argument => Advice(error.Code, call, argument)).OfType<string>().FirstOrDefault() is { } advice
            ? error.Say(advice)
            : null;
    }

    private static string? Advice(ScriptCode code, SyntaxNode call, ArgumentSyntax argument)
    {
        var assignment = argument.Expression as AssignmentExpressionSyntax;
        string? name = (argument.NameColon?.Name ?? assignment?.Left)?.LastName();
        string value = (assignment?.Right ?? argument.Expression).Quote();
        var methods = code.MethodsOf(call).ToList();
        if (methods.Exists(method => method.Parameters.Any(parameter => parameter.Name == name)))
        {
            return assignment is null ? null : $"In a call a value is named with a colon. Write {name}: {value}.";
        }

        return name is not null && call is ObjectCreationExpressionSyntax made && code.SymbolOf(made.Type) is ITypeSymbol type
            && code.ModelOf(call).LookupSymbols(call.SpanStart, type, name) is [IPropertySymbol { SetMethod: not null }]
                ? $"An option goes in braces. Write new {type.Name} {{ {name} = {value} }}."
                : null;
    }
}
