using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace RcPlatform.Hosting.Tests;

public sealed class ScriptTests : HostTest
{
    [Theory]
    [InlineData("50.kN", RunStatus.Passed, "Post: utilisation 0.50, PASS")]
    [InlineData("100.4.kN", RunStatus.Failed, "Post: utilisation 1.004, FAIL")]
    [InlineData("-10.kN", RunStatus.Failed, "Post: FAIL: beyond the resistance")]
    public async Task A_check_prints_a_line_and_decides_the_run(string force, RunStatus status, string line)
    {
        var result = await Run(Sandbox.Post + $"""Check("Post", new Strength(), post, new Forces(N: {force}));""");

        Assert.Equal(status, result.Status);
        Assert.StartsWith(line, result.Output);
        Assert.Equal("Post", Assert.Single(result.Checks).Title);
    }

    [Fact]
    public async Task A_failure_counts_when_it_is_only_added_to_the_report()
    {
        var result = await Run(Sandbox.Post + """Report.Add("Post", new Strength().Run(post, new Forces(N: 200.kN)));""");

        Assert.Equal(RunStatus.Failed, result.Status);
    }

    [Theory]
    [InlineData("")]
    [InlineData("// Check(...);")]
    public async Task An_empty_script_runs_and_says_that_it_is_empty(string code) =>
        Assert.Equal("The script is empty.", Assert.Single(Passed(await Run(code)).Diagnostics).Message);

    [Fact]
    public async Task Loaded_files_and_data_are_found_from_the_file_that_names_them()
    {
        Sandbox.Write("lib/a.csx", "#load \"b.csx\"\nstring Data() => File.ReadAllText(Beside(\"data.txt\")) + B;");
        Sandbox.Write("lib/b.csx", "var B = \"b\";");
        Sandbox.Write("lib/data.txt", "inner ");
        Sandbox.Write("data.txt", "outer ");

        object value = await ValueOf("""
            #load "lib\a.csx"
            #load "lib/b.csx"
            return File.ReadAllText(Beside("data.txt")) + Data();
            """);

        Assert.Equal("outer inner b", value);
    }

    [Fact]
    public async Task A_referenced_library_brings_what_lies_beside_it()
    {
        string library = Sandbox.AddLibrary("lib/Library.dll", "Library");
        string core = Sandbox.Write("lib/RcPlatform.Core.dll", File.ReadAllBytes(typeof(Section).Assembly.Location));
        Sandbox.AddLibrary("lib/Tables.dll", "UsesLibrary", "", library, core);

        Assert.Equal(10.mm, await ValueOf("#r \"lib/Tables.dll\"\n#r \"System.Xml\"\nreturn Acme.OldTables.Cover;"));
    }

    [Fact]
    public async Task All_of_dotnet_is_there_and_a_script_may_await() => Assert.Equal("[1.5]", await ValueOf("""
        await System.Threading.Tasks.Task.Yield();
        dynamic numbers = new[] { 1.5 };
        return System.Text.Json.JsonSerializer.Serialize(numbers);
        """));

    [Fact]
    public async Task Numbers_format_the_same_in_any_culture_and_the_callers_stays()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;

        var result = await Run("""
            Console.Write(1.5);
            await System.Threading.Tasks.Task.Run(() => Console.Write($" {2.5} {double.Parse("3.5")}"));
            """);

        Assert.Equal("1.5 2.5 3.5", Passed(result).Output);
        Assert.Same(commas, CultureInfo.CurrentCulture);
    }

    [Theory]
    [InlineData(65001, false, "Балка Б-1, їжак, 5 mm²")]
    [InlineData(65001, true, "Балка Б-1")]
    [InlineData(1200, true, "Балка Б-1")]
    [InlineData(1200, false, "Балка Б-1")]
    [InlineData(1201, true, "Балка Б-1")]
    [InlineData(1201, false, "Балка Б-1")]
    [InlineData(12000, true, "Балка Б-1")]
    [InlineData(1251, false, "Балка перекриття, її міцність")]
    [InlineData(1251, false, "С25/30 А500С")]
    [InlineData(1251, false, "Б-1")]
    [InlineData(1252, false, "Träger, Größe, béton armé")]
    [InlineData(1252, false, "3 Ø25, 300 × 600, 490 mm²")]
    public async Task Text_prints_as_written_in_any_encoding(int codePage, bool hasMark, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] Saved(string code) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(code)];
        Sandbox.Write("loaded.csx", Saved($"Console.Write(\"{text}\");"));
        string script = Sandbox.Write("main.csx", Saved($"#load \"loaded.csx\"\r\nConsole.Write(\"{text}\");\r\n"));

        var result = Passed(await Plain.RunFileAsync(script, cancellationToken: Token));

        Assert.Equal(text + text, result.Output);
        Assert.Equal(
            codePage is 1251 or 1252, result.Diagnostics.Any(warning => warning.Message.Contains($"Windows-{codePage}")));
    }

    [Theory]
    [InlineData("С25/30")]
    [InlineData("c25/30")]
    public async Task A_class_is_found_as_people_type_it(string name) =>
        Assert.Equal(
            "C25/30 A500C", await ValueOf($$"""return $"{Dbn.Concrete("{{name}}").Name} {Dbn.Rebar("А500С").Name}";"""));

    [Fact]
    public async Task A_warning_in_the_report_is_printed_in_its_place()
    {
        var result = Passed(await Run("""Console.Write(1); Report.Warn("Cover is assumed."); Console.Write(2);"""));

        Assert.Equal($"1warning: Cover is assumed.{Environment.NewLine}2", result.Output);
    }

    [Fact]
    public async Task Args_are_counted_like_a_list_or_an_array() =>
        Assert.Equal(4, Passed(await Run("return Args.Count + Args.Length;", options: new() { Args = ["a", "b"] })).ReturnValue);

    [Fact]
    public async Task The_report_states_what_produced_it()
    {
        string loaded = Sandbox.Write("lib.csx", "var a = 1;");

        var result = await Run("#load \"lib.csx\"", options: new RunOptions { Args = ["x.csv"] });

        var provenance = result.Report.Provenance;
        Assert.Equal(("main.csx", HashOf(Sandbox.PathOf("main.csx"))), (provenance.Script, provenance.Sha256));
        Assert.Equal([("lib.csx", HashOf(loaded))], provenance.LoadedFiles);
        Assert.Equal(["x.csv"], provenance.Arguments);
        Assert.Contains(("RcPlatform.Dbn", Provenance.ProductVersion), provenance.Plugins);
    }

    private static string HashOf(string file) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)));
}
