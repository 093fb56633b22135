using System.Text.RegularExpressions;

namespace RcPlatform.Cli.Tests;

/// <summary>
/// Follows the tutorial: saves each file that it shows, runs each command, and looks for the lines that it prints.
/// </summary>
public sealed partial class TutorialTests : CliTest
{
    private const string Prompt = "> rcplatform ";

    [Fact]
    public async Task Each_command_prints_what_the_tutorial_shows()
    {
        string tutorial = File.ReadAllText(Repository.PathOf("docs/tutorial.md")).ReplaceLineEndings("\n");
        int commands = 0;
        foreach (Match block in Block().Matches(tutorial))
        {
            var (language, text) = (block.Groups["language"].Value, block.Groups["text"].Value);
            string[] lines = text.TrimEnd().Split('\n');
            if (language != "text")
            {
                Sandbox.Write(language == "csv" ? "forces.csv" : lines[0]["// ".Length..], text);
            }
            else if (text.StartsWith(Prompt, StringComparison.Ordinal))
            {
                var (output, error) = await Exits(text.Contains(": error: ") ? 2 : 0, lines[0][Prompt.Length..].Split(' '));
                Assert.All(lines[1..], line => Assert.Contains(line.TrimEnd('…'), output + error));
                commands++;
            }
        }

        Assert.Equal(4, commands);
        Assert.Contains("195.51", File.ReadAllText(Sandbox.PathOf("beam.html")));
        Assert.True(File.Exists(Sandbox.PathOf("schedule.xlsx")));
    }

    [GeneratedRegex(@"^```(?<language>\w+)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
