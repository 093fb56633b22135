using System.Text.Json.Nodes;
using RcPlatform.Methods;

namespace RcPlatform.Reports.Tests;

public sealed class DisplacementTests
{
    [Fact]
    public void A_method_that_always_deducts_bars_is_reported_so_beside_one_that_does_not()
    {
        var column = Section.Of(Shape.Rectangle(380.mm, 380.mm), Ec2.Concrete("C30/37"))
            .WithSteel(Ec4.Steel("S355"), Ec4.Profile("HEB240"))
            .WithBars(Ec2.Rebar("B500B"), Bars.Corners(20.mm, 35.mm));
        var report = Sample.ReportOf(
            new Ec2Strength().Run(column, default), new Ec4Column { Length = 4.m }.Run(column, new Forces(1000.kN)));

        var page = Sample.Page(report);
        Assert.Contains("Bars displace concrete in check 2.", page.WithId("basis").Value);
        Assert.Equal([false, true], page.WithClass("inputs").Select(inputs => inputs.Value.Contains("They displace concrete")));

        var json = JsonNode.Parse(report.ToJson())!;
        var sections = json["checks"]!.AsArray().Select(check => json["sections"]![(int)check!["section"]!]!);
        Assert.Equal([false, true], sections.Select(section => (bool)section["barsDisplaceConcrete"]!));
    }
}
