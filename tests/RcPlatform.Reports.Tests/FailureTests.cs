using System.Text.Json.Nodes;

namespace RcPlatform.Reports.Tests;

public sealed class FailureTests
{
    [Fact]
    public void A_failure_with_no_check_of_its_own_replaces_a_passing_verdict()
    {
        var report = new Report();
        report.Add("Beam", Sample.Result(sheet => sheet.Criterion("η", 0.5, "bending")));
        report.Fail("C7 has no section.");

        Assert.False(report.Passed);
        Assert.False((bool)JsonNode.Parse(report.ToJson())["passed"]);
        Assert.Equal("C7 has no section.", Sample.Page(report).WithClass("headline").Single().Value);
    }
}
