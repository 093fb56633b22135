namespace RcPlatform.Reports.Tests;

public sealed class BundledCheckTests
{
    public static TheoryData<string> Checks => [.. BundledChecks.Types.Select(type => type.FullName)];

    [Theory]
    [MemberData(nameof(Checks))]
    public void Each_printed_formula_gives_its_printed_value(string check)
    {
        var type = BundledChecks.Types.Single(type => type.FullName == check);
        var judged = BundledChecks.Judged(type);
        Assert.True(judged is not null, $"No case in {nameof(BundledChecks)} suits {check}: add one.");

        // One result in full, with its figures; of the others, every step that differs.
        var report = Sample.ReportOf(judged);
        var steps = BundledChecks.Results(type).SelectMany(result => result.Steps).Where(step => step.Formula is not null);
        report.Add(new Table("Steps", ["Step"], steps.DistinctBy(step => step.ToString()).Select(step => new object[] { step })));

        foreach (var units in new[] { UnitSystem.SI, UnitSystem.US })
        {
            report.Units = units;
            var printed = PrintedStep.In(report).FindAll(step => step.Numbers is not null);
            Assert.NotEmpty(printed);
            Assert.All(printed, step => step.AssertAddsUp());
        }

        var alone = Sample.ReportOf(judged);
        alone.Units = UnitSystem.US;
        var page = Sample.Page(alone);
        Assert.DoesNotContain("could not be made", page.Value);
        page.AssertHasNoSIValue();
    }
}
