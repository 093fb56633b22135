namespace RcPlatform.Editor.Tests;

[Collection(typeof(SharedServer))]
public sealed class CompletionTests(SharedServer.Fixture shared)
{
    [Theory]
    [InlineData("var b = 300.‸", ".", "mm kNm inch", "Check")]
    [InlineData("var b = 47.5.‸", ".", "mm", "Check")]
    [InlineData("Shape.Rectangle(300.‸, 500.mm);", ".", "mm", "Check")]
    [InlineData("var b = 300.‸\nvar h = 500.mm;", ".", "mm", "Check")]
    [InlineData("var span = 6.m;\nspan * 2.‸", ".", "kNperM", "Check")]
    [InlineData("Dbn.‸", ".", "Concrete Rebar", "mm")]
    [InlineData("Ch‸", null, "Check CheckAll Report Resolve Ec2 foreach", "HttpClient")]
    [InlineData("var bond = new ‸", null, "CompanyBond Ec2Strength", "HttpClient")]
    [InlineData("var c = Ec2.Concrete(\"C30/37\") with { ‸ };", null, "AlphaCc", "Check")]
    [InlineData("var s = new BeamSizing(Ec2.Rebar(\"B500B\"), 35.mm) { ‸", null, "Diameters", "Check")]
    [InlineData("Bars.Bottom(4, 20.mm, ‸", null, "axisDistance", "HttpClient")]
    [InlineData("var f = new Forces(‸);", null, "N Mx My", "HttpClient")]
    [InlineData("Ec2.Concrete(\"‸\");", "\"", "C30/37 C90/105", "B500B")]
    [InlineData("Ec2.Concrete(\"C3‸", null, "C30/37", "Check")]
    [InlineData("Ec2.Concretes[\"‸\"]", "\"", "C30/37", "B500B")]
    [InlineData("Dbn.Rebar(name: \"‸\")", "\"", "A500C", "B500B")]
    [InlineData("// Балка 😀\r\nvar ширина = 300.mm; шир‸", null, "ширина", "HttpClient")]
    public async Task What_fits_at_the_caret_is_offered(string text, string? trigger, string offered, string notOffered)
    {
        var labels = (await shared.Buffer.Type(text).Completions(trigger)).Select(item => (string)item["label"]).ToList();

        Assert.All(offered.Split(' '), label => Assert.Contains(label, labels));
        Assert.DoesNotContain(notOffered, labels);
    }

    [Theory]
    [InlineData("Report.Text(\"‸\");", "\"")]
    [InlineData("Ec2.Concrete(\"C30/37\"‸", "\"")]
    [InlineData("// The end.‸", ".")]
    public async Task Nothing_is_offered_in_prose(string text, string trigger) =>
        Assert.Empty(await shared.Buffer.Type(text).Completions(trigger));

    [Theory]
    [InlineData("Ec2.Concrete(\"C2‸5/30\");", 20)]
    [InlineData("Ec2.Concrete(\"C2‸);", 16)]
    public async Task A_class_replaces_the_whole_name_and_no_more(string text, int end)
    {
        var range = (await shared.Buffer.Type(text).Completions())[0]["textEdit"]["range"];

        Assert.Equal((14, end), ((int)range["start"]["character"], (int)range["end"]["character"]));
    }

    [Fact]
    public async Task Units_come_before_methods_and_are_described()
    {
        var items = (await shared.Buffer.Type("var b = 300.‸").Completions("."))
            .OrderBy(item => (string)item["sortText"]).ToList();
        int Place(string label) => items.FindIndex(item => (string)item["label"] == label);

        Assert.True(Place("mm") < Place("CompareTo"));
        var described = await shared.Server.Ask("completionItem/resolve", items[Place("mm")]);
        Assert.Contains("In millimetres.", (string)described["documentation"]["value"]);
    }

    [Theory]
    [InlineData("Ec2.Conc‸rete(\"C30/37\");", "A concrete from C12/15 to C90/105.")]
    [InlineData("var b = 300.m‸m;", "In millimetres.")]
    [InlineData("Rep‸ort.Text(\"\");", "The run's report")]
    [InlineData("new Company‸Bond();", "The office's own rule.")]
    public async Task Hovering_shows_the_documentation(string text, string expected) =>
        Assert.Contains(expected, (string)(await shared.Buffer.Type(text).Ask("hover"))["contents"]["value"]);

    [Theory]
    [InlineData("Shape.Rectangle(300.mm, ‸", "Length height")]
    [InlineData("Check(\"B1\", new Ec2Strength(), ‸);", "Section section")]
    [InlineData("Check(\"B1\", Resolve<Ec2Strength>(), null, new Forces(Mx: ‸));", "Moment Mx")]
    [InlineData("Length Half(Length span) => span / 2;\nHalf(‸", "Length span")]
    public async Task The_signature_points_at_the_parameter_being_written(string text, string parameter)
    {
        var help = await shared.Buffer.Type(text).Ask("signatureHelp");

        var signature = help["signatures"][(int)help["activeSignature"]];
        string label = (string)signature["parameters"][(int)help["activeParameter"]]["label"];
        Assert.StartsWith(parameter, label);
        Assert.Contains(label, (string)signature["label"]);
    }

    [Fact]
    public async Task Outside_any_call_or_name_the_answer_is_null()
    {
        Assert.Null(await shared.Buffer.Type("Report.Text(\"\"); ‸ ").Ask("signatureHelp"));
        Assert.Null(await shared.Buffer.Ask("hover"));
    }
}
