using System.Text.Json.Nodes;
using static RcPlatform.JsonValues;

namespace RcPlatform;

/// <summary>The members of a table that was checked or sized, as JSON.</summary>
internal static class JsonBatch
{
    public static JsonObject Of(MemberBatch batch) => new()
    {
        ["title"] = batch.Title,
        ["passed"] = batch.Passed,
        ["memberCount"] = batch.Members.Count,
        ["rowCount"] = batch.Members.Sum(member => member.Rows),
        ["members"] = List(batch.Members, Member),
    };

    private static JsonObject Member(MemberLine member) => new()
    {
        ["name"] = member.Name,
        ["verdict"] = Name(member.Verdict),
        ["utilisation"] = Number(member.Utilisation),
        ["governs"] = member.Governs,
        ["rows"] = member.Rows,
        ["failedRows"] = member.FailedRows,
        ["unjudgedRows"] = member.UnjudgedRows,
    };
}
