namespace RcPlatform.Methods.Tests;

/// <summary>Sizing by one code's member checks, against trying every choice of bars with every choice of links.</summary>
public abstract class MemberSizingTests(IMaterial concrete, IMaterial steel, IDesignCheck beam, IDesignCheck slenderColumn)
{
    private static readonly Shape Rectangle = Shape.Rectangle(300.mm, 600.mm);
    private static readonly BarSize[] LinkSizes = [6.mm, 10.mm];
    private static readonly Length[] LinkSpacings = [100.mm, 150.mm, 225.mm, 300.mm];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private BeamSizing Beams => new(steel, cover: 35.mm)
    {
        Diameters = [12.mm, 20.mm, 25.mm],
        MaxLayers = 1,
        LinkSteel = steel,
        LinkSizes = LinkSizes,
        LinkSpacings = LinkSpacings,
    };

    private ColumnSizing Columns => new(steel, cover: 35.mm)
    {
        Diameters = [14.mm, 20.mm, 28.mm],
        ClearSpacing = 50.mm,
        LinkSteel = steel,
        LinkSizes = LinkSizes,
        LinkSpacings = LinkSpacings,
    };

    [Fact]
    public void A_beam_is_sized_with_the_default_rules()
    {
        var forces = new Forces(Mx: 210.kNm, Vy: 180.kN, T: 8.kNm);
        var rules = new BeamSizing(steel, cover: 35.mm) { LinkSteel = steel };
        var sized = rules.Lightest(Section.Of(Rectangle, concrete), beam, [forces], TestContext.Current.CancellationToken);
        Assert.True(beam.Run(sized.Section, forces).Passed);
    }

    [Theory]
    [InlineData(0, 210, 180, 8)]
    [InlineData(0, -300, -250, 0)]
    [InlineData(0, 100, 100, 25)]
    [InlineData(-300, 100, 100, 0)]
    [InlineData(0, 60, 560, 0)]
    public void A_beam_gets_the_best_of_all_choices(double axial, double moment, double shear, double torsion) =>
        AssertBestOfAll(Beams, Rectangle, beam, new Forces(axial.kN, moment.kNm, Vy: shear.kN, T: torsion.kNm));

    [Fact]
    public void A_continuous_T_beam_gets_the_best_of_all_choices() => AssertBestOfAll(
        Beams, Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm), beam,
        new Forces(Mx: 320.kNm, Vy: 40.kN), new Forces(Mx: 90.kNm, Vy: 200.kN, T: 6.kNm), new Forces(Mx: -250.kNm, Vy: 250.kN));

    [Fact]
    public void A_slender_column_gets_the_best_of_all_choices() => AssertBestOfAll(
        Columns, Shape.Rectangle(400.mm, 450.mm), slenderColumn,
        new Forces(2000.kN, 140.kNm, 40.kNm), new Forces(500.kN, -200.kNm, Vx: 40.kN, Vy: 220.kN));

    [Fact]
    public void A_round_column_gets_the_best_of_all_choices() =>
        AssertBestOfAll(Columns, Shape.Circle(500.mm), slenderColumn, new Forces(2000.kN, 140.kNm, 60.kNm, Vy: 200.kN));

    private static (double Bars, double Links) Steel(BarChoice choice) =>
        (Math.Round(choice.Area / 1.mm2, 6), Math.Round(choice.LinkArea / 1.mm2, 6));

    private void AssertBestOfAll(BarSizing rules, Shape shape, IDesignCheck check, params Forces[] loads)
    {
        var outline = Section.Of(shape, concrete);
        bool Passes(BarChoice choice) => loads.All(load => check.Screen(choice.Section, load).Passed);
        var best = rules.Choices(outline).Where(bars => bars.Area > 0.mm2).SelectMany(rules.LinkChoices).First(Passes);

        var (lightest, simplest) = (rules.Lightest(outline, check, loads, Token), rules.Simplest(outline, check, loads, Token));

        Assert.Equal(Steel(best), Steel(lightest.Choice));
        Assert.True(Passes(lightest.Choice));
        Assert.True(Passes(simplest.Choice));
        Assert.InRange(simplest.Choice.Area / best.Area, 1 - 1e-9, 1.1);
    }
}
