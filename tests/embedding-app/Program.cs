using RcPlatform;
using RcPlatform.Hosting;

var host = new ScriptHost();
var steel = host.FromCatalogue<IMaterial>("Dbn.Rebars", "A500C");
var section = Section.Of(Shape.Rectangle(300.mm, 600.mm), host.FromCatalogue<IMaterial>("Dbn.Concretes", "C25/30"))
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 47.5.mm))
    .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 98.5.mm))
    .WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 35.mm));
var member = new Member("Floor beam", section, new Forces(Mx: 506.kNm));

var result = await host.RunCodeAsync(
    """
    var member = Input<Member>("member");
    Check(member.Name, new DbnStrength(), member.Section, member.Forces);
    """,
    new RunOptions { Inputs = { ["member"] = member } });

Console.WriteLine(string.Join('\n', [.. host.PluginProblems, .. result.Diagnostics, result.Output]));
Console.WriteLine(result.Checks[0].Result.Get<Moment>("M_Rd"));
var byName = host.CreateCheck("DbnStrength").Run(member.Section, member.Forces);
return result.Passed && byName.Passed && result.Report.ToHtml().Contains("<svg") ? 0 : 1;

public sealed record Member(string Name, Section Section, Forces Forces);
