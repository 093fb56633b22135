namespace RcPlatform.Editor.Tests;

[Collection(typeof(SharedServer))]
public sealed class ProblemTests(SharedServer.Fixture shared)
{
    private Sandbox Sandbox => shared.Tool.Sandbox;

    [Theory]
    [InlineData("var b = 300.mm;\nvar shape = Shape.Rectangle(b, 500);")]
    [InlineData("var (q, L) = (20.kNperM, 6.m);\nConsole.WriteLine(1 / 8 * q * L * L);\nnope();")]
    public async Task The_problems_are_those_of_a_run(string text)
    {
        var problems = await shared.Buffer.Type(text).Problems();

        Sandbox.Write("twin.csx", text);
        var (_, _, error) = await shared.Tool.Run("", "run", "twin.csx");
        Assert.NotEmpty(problems);
        Assert.Equal(error.Trim().Split('\n'), problems.Select(problem =>
            $"twin.csx:{(int)problem["range"]["start"]["line"] + 1}:{(int)problem["range"]["start"]["character"] + 1}: "
            + $"{((int)problem["severity"] == 1 ? "error" : "warning")}: {problem["message"]}"));
    }

    [Fact]
    public async Task A_sound_script_has_none_and_is_not_run()
    {
        string trace = Sandbox.PathOf("trace.txt");

        Assert.Empty(await shared.Buffer.Type($"File.WriteAllText(@\"{trace}\", new CompanyBond().Name);").Problems());
        Assert.False(File.Exists(trace));
    }

    [Fact]
    public async Task Directives_start_at_the_script_and_a_loaded_fault_shows_at_its_load()
    {
        const string Text = "#r \"nuget: Office.Loads, 1.2.3\"\n#r \"Tables.dll\"\n#load \"office.csx\"\n"
            + "Console.WriteLine(Office.Loads.Design(Tables.Live) * span);";
        new PackageFeed(Sandbox).WithLoads();
        byte[] library = Compiler.Build("Tables", "public static class Tables { public const double Live = 2; }", []);
        Sandbox.Write("Балка №1/Tables.dll", library);
        Sandbox.Write("Балка №1/office.csx", "var span = 6.m;");
        Assert.Empty(await shared.Buffer.Type(Text).Problems());
        foreach (var (start, name) in new[] { ("Office.Loads.", "Design"), ("Tables.", "Live"), ("sp", "span") })
        {
            Assert.Contains(await shared.Buffer.Type($"{Text}\n{start}‸").Completions(), item => (string)item["label"] == name);
        }

        Sandbox.Write("Балка №1/office.csx", "\nvar span = nope;");
        var problem = Assert.Single(await shared.Buffer.Type(Text).Problems());

        Assert.Equal(2, (int)problem["range"]["start"]["line"]);
        Assert.Matches("office.csx:2.*nope", (string)problem["message"]);
    }

    [Fact]
    public async Task The_server_survives_wrong_requests_and_ends_when_told()
    {
        var process = shared.Tool.Start("lsp", "--stdio");
        var server = RpcClient.Over(process, shared.Tool.Patience);
        var unopened = await EditorBuffer.Start(server, Sandbox.PathOf("unopened.csx"));

        await Assert.ThrowsAsync<InvalidOperationException>(() => server.Ask("textDocument/unknown", new { }));
        await Assert.ThrowsAsync<InvalidOperationException>(() => server.Ask("textDocument/hover", new { position = "here" }));
        Assert.Null(await unopened.Ask("hover"));
        Assert.Null(await server.Ask("shutdown"));
        server.Tell("exit");

        await process.WaitForExitAsync(shared.Tool.Patience);
        Assert.Equal(0, process.ExitCode);
    }

    [Fact]
    public async Task Input_that_is_no_protocol_gets_a_plain_error()
    {
        var (exitCode, _, error) = await shared.Tool.Run("Content-Length: 5\r\n\r\nhello", "lsp");

        Assert.Equal(2, exitCode);
        Assert.Contains("does not follow the Language Server Protocol", error);
    }
}
