namespace RcPlatform.Tests.Solver;

/// <summary>The first seeds of the long run, and the seeds at which it has found a fault.</summary>
public class PropertyTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(200)]
    public void Every_answer_on_random_sections_is_proved_and_few_rays_meet_a_fold(int first)
    {
        var findings = Enumerable.Range(first, 100).SelectMany(SolverProperties.Run).ToList();
        Assert.DoesNotContain(findings, finding => finding.IsFault);
        Assert.InRange(findings.DistinctBy(finding => finding.Place).Count(), 0, 3 * SolverProperties.Cases);
    }

    [Theory]
    [InlineData(520)] // A stress block that starts at zero strain, under prestress.
    [InlineData(700)] // A load that leaves the whole section on the block's edge.
    [InlineData(2080)] // Bars in one line, about which the plane is free to turn.
    [InlineData(2181)] // A softening path that jumps back within the limits.
    [InlineData(3681)] // Concrete that cracks, and is whole again under three times the load.
    [InlineData(32654)] // A load carried far beyond the first limit on its ray.
    [InlineData(91662)] // Displaced concrete that outweighs the compressed zone at first.
    [InlineData(200431)] // A path that jumps past the load.
    public void Hard_seeds_have_no_fault(int seed) =>
        Assert.DoesNotContain(SolverProperties.Run(seed), finding => finding.IsFault);
}
