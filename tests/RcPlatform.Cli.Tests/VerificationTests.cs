namespace RcPlatform.Cli.Tests;

// ExampleScriptTests runs scripts/verification.csx itself, which fails if any of its values differs.
public sealed class VerificationTests : CliTest
{
    [Fact]
    public void Every_file_of_examples_is_loaded()
    {
        string script = File.ReadAllText(Repository.PathOf("scripts/verification.csx"));

        Assert.All(
            Repository.Files("scripts/verification", "*.csx"),
            file => Assert.Contains($"\n#load \"verification/{Path.GetFileName(file)}\"", script));
    }

    [Fact]
    public async Task A_value_outside_its_tolerance_or_no_number_fails_the_run()
    {
        Sandbox.Write("comparison.csx", File.ReadAllText(Repository.PathOf("scripts/verification/comparison.csx")));
        string script = Sandbox.Write("office.csx", """
            #load "comparison.csx"
            Example("Beam", source: "a book");
            Published("close", 100, 100.4, within: 0.5);
            Computed("far", 100, 99.4, within: 0.5);
            Published("lost", 100, double.NaN, within: 0.5);
            ReportComparisons();
            """);

        var (output, _) = await Exits(1, "run", script);

        Assert.Matches(@"close +published +100 +100\.4 +0\.4 +0\.5 +agrees", output);
        Assert.Matches(@"far +computed by us +100 +99\.4 +-0\.6 +0\.5 +DIFFERS", output);
        Assert.Contains("1 of 3 values agree", output);
    }
}
