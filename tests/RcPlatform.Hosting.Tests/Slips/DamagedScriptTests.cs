namespace RcPlatform.Hosting.Tests;

/// <summary>Whatever a finger does to a script, the host has a message with a place, and no fault of its own.</summary>
public sealed class DamagedScriptTests : HostTest
{
    private const string Typed = ",.;()[]{}\"'\\/*^=<> m1#−²с";

    [Fact]
    public void Every_message_about_a_damaged_example_has_its_place()
    {
        var random = new Random(12);
        string[] examples = [.. Repository.Scripts.Select(script => File.ReadAllText(Repository.PathOf(script)))];
        for (int i = 0; i < 40; i++)
        {
            string example = CodeOf(examples[i % examples.Length]);
            int at = random.Next(example.Length - 3);
            string typed = i % 3 == 0 ? "" : $"{Typed[random.Next(Typed.Length)]}";
            string damaged = example.Remove(at, random.Next(3)).Insert(at, typed);

            var messages = ScriptCompilation.Of(Sandbox.PathOf("a.csx"), damaged, Plain.Environment, Token).Diagnose(Token);

            Assert.All(messages, message => Assert.NotNull(message.Line));
            Assert.All(messages, message => Assert.DoesNotMatch("Submission|please report", message.Message));
        }
    }

    private static string CodeOf(string script) =>
        string.Join('\n', script.Split('\n').Where(line => !line.StartsWith("//", StringComparison.Ordinal)));
}
