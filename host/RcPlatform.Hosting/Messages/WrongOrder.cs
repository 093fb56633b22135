using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A value that is right in itself, but stands in the place of another: <c>new Forces(M)</c>.</summary>
internal static class WrongOrder
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        if (error is not { Id: "CS1503", Node.Parent: ArgumentSyntax { NameColon: null } argument }
            || argument.Parent is not ArgumentListSyntax { Arguments: var all }
            || error.Code.OverloadMeant(argument) is not { } method || !method.IsOurs())
        {
            return null;
        }

        var filled = all.Select(each => (Argument: each, Parameter: WantedTypes.ParameterOf(method, each)!))
            .Where(pair => error.Code.Fits(pair.Argument, pair.Parameter)).Select(pair => pair.Parameter.Ordinal).ToList();
        var free = method.Parameters.FirstOrDefault(each => !filled.Contains(each.Ordinal) && error.Code.Fits(argument, each));

        // A plain number where a quantity belongs has lost its unit, even if some option would take it as it is.
        if (free is null || error.Code.TypeOf(argument.Expression).IsNumber())
        {
            return null;
        }

        string fault = $"{argument.Quote()} stands in the place of '{WantedTypes.ParameterOf(method, argument)!.Name}'.";
        return error.Say(free.IsOptional
            ? $"{fault} Name it, as in {free.Name}: {argument.Quote()}."
            : $"{fault} The order is {UnknownMembers.Form(method)}.");
    }
}
