using System.Text.RegularExpressions;

namespace RcPlatform.Hosting.Tests;

public sealed class ConformanceCoverageTests : HostTest
{
    [Fact]
    public void Every_bundled_check_is_made_in_a_conformance_test()
    {
        string tests = string.Concat(
            Repository.Files("tests", "*ConformanceTests.cs").Select(file => File.ReadAllText(Repository.PathOf(file))));
        var checks = Plain.Plugins.Select(plugin => plugin.Assembly).Append(typeof(Section).Assembly)
            .SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => type.IsAssignableTo(typeof(IDesignCheck)) && !type.IsAbstract);

        Assert.DoesNotContain(checks.Select(check => check.Name), name => !Regex.IsMatch(tests, $@"new {name}\b"));
    }
}
