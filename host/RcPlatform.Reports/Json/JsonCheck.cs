using System.Text.Json.Nodes;
using static RcPlatform.JsonValues;

namespace RcPlatform;

/// <summary>A check's result as JSON.</summary>
internal static class JsonCheck
{
    private static readonly ForceKinds[] EachForce =
        [ForceKinds.N, ForceKinds.Mx, ForceKinds.My, ForceKinds.Vx, ForceKinds.Vy, ForceKinds.T];

    public static JsonObject Of(string title, CheckResult result, int section) => new()
    {
        ["title"] = title,
        ["method"] = result.Check.Name,
        ["verdict"] = Name(result.Verdict),
        ["utilisation"] = Number(result.Utilisation),
        ["governs"] = result.Governs,
        ["warnings"] = List(result.Warnings),
        ["judges"] = List(from force in EachForce where result.Check.Judges.HasFlag(force) select force.ToString()),
        ["limitStates"] = List(result.LimitStates, LimitState),
        ["leftOut"] = List(result.LeftOut),
        ["section"] = section,
        ["forces"] = Forces(result.Forces),
        ["options"] = Named(Settings.Of(result.Check)),
        ["steps"] = List(result.Steps, Step),
        ["tables"] = List(Attempt.Each(result.Tables, Grid, cause => new() { ["error"] = cause }), table => table),
    };

    private static JsonObject LimitState(LimitStateResult state) => new()
    {
        ["name"] = state.Name,
        ["verdict"] = Name(state.Verdict),
        ["utilisation"] = Any(state.Utilisation),
        ["governs"] = state.Governs,
    };

    private static JsonObject Forces(Forces forces) => new()
    {
        ["N"] = Quantity(forces.N),
        ["Mx"] = Quantity(forces.Mx),
        ["My"] = Quantity(forces.My),
        ["Vx"] = Quantity(forces.Vx),
        ["Vy"] = Quantity(forces.Vy),
        ["T"] = Quantity(forces.T),
    };

    private static JsonObject Step(Step step)
    {
        var json = new JsonObject { ["kind"] = Name(step.Kind), ["description"] = step.Description, ["clause"] = step.Clause };
        if (step.Kind is not (StepKind.Heading or StepKind.Note))
        {
            var unit = UnitSystem.SI.For(step.Unit);
            json["symbol"] = step.Symbol;
            json["formula"] = step.Formula?.ToString();
            json["value"] = Number(step.BaseValue / unit.Scale);
            json["unit"] = unit.Symbol;
        }

        return json;
    }
}
