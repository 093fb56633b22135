using System.Text.RegularExpressions;

namespace RcPlatform.Hosting.Tests;

public sealed partial class DeletedPluginTests : HostTest
{
    public static TheoryData<string> Plugins => [.. Plain.Plugins.Select(plugin => plugin.Name)];

    [Theory]
    [MemberData(nameof(Plugins))]
    public async Task Scripts_that_do_not_need_a_deleted_plugin_run_and_the_others_say_what_is_missing(string name)
    {
        var deleted = Plain.Plugins.Single(plugin => plugin.Name == name);
        foreach (var kept in Plain.Plugins.Where(plugin => plugin != deleted))
        {
            Sandbox.Write($"bundled/{kept.Name}/{kept.Name}.dll", File.ReadAllBytes(kept.Assembly.Location));
        }

        var host = new ScriptHost(new HostOptions { BundledFolder = Sandbox.PathOf("bundled"), CacheFolder = null });
        Assert.Empty(host.PluginProblems);
        foreach (string script in Repository.Scripts.Select(Repository.PathOf))
        {
            var words = Word().Matches(CommentOrText().Replace(TextWithLoads(script), ""))
                .Select(word => word.Value).ToHashSet();
            bool namesIt = deleted.Types.Any(type => !type.IsNested && words.Contains(type.Name));
            bool mayResolveIt = words.Contains("Resolve") && deleted.Classes.Any(Components.IsService);

            var result = await host.RunFileAsync(script, null, Token);

            if (namesIt || (mayResolveIt && result.Status == RunStatus.Error))
            {
                Assert.Equal(RunStatus.Error, result.Status);
                Assert.Matches("plugin may be missing|cannot be built", string.Join('\n', result.Diagnostics));
            }
            else if (mayResolveIt && !result.Passed)
            {
                // Another plugin supplied the service in its place, and says that this case is not its own.
                Assert.All(result.Checks, check => Assert.NotEqual(Verdict.Fail, check.Result.Verdict));
            }
            else
            {
                Passed(result);
            }
        }
    }

    private static string TextWithLoads(string script) => Load().Replace(
        File.ReadAllText(script), load => TextWithLoads(Path.Join(Path.GetDirectoryName(script), load.Groups[1].Value)));

    [GeneratedRegex(@"^#load ""(.+)""", RegexOptions.Multiline)]
    private static partial Regex Load();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"//.*|(?<!\$)""[^""\n]*""")]
    private static partial Regex CommentOrText();
}
