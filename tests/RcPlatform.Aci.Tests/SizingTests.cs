using static RcPlatform.Methods.Tests.Members;

namespace RcPlatform.Methods.Tests;

public class SizingTests() : MemberSizingTests(
    Aci.Concrete(35.MPa, AciEdition.Metric), Grade420, new AciBeam(), new AciColumn { Length = 4.m, SustainedShare = 0.6 })
{
    [Fact]
    public void A_column_gets_real_sizes_and_a_spacing_in_inches()
    {
        // φPn,max is 0.52·(0.85·4·(256 − Ast) + 60·Ast), so 565 kip need 3.82 in².
        var sizing = new ColumnSizing(Grade60, cover: 2.inch) { LinkSteel = Grade60 };
        var (check, token) = (new AciColumn { Length = 8.ft }, TestContext.Current.CancellationToken);
        var choice = sizing.Simplest(Rectangle(16, 16), check, [new Forces(565.kip)], token).Choice;
        Assert.StartsWith("4 #9", choice.BarsInWords);
        Assert.Equal("#3 ties at 16 in", choice.LinksInWords);
    }
}
