namespace RcPlatform.Methods.Tests;

public class BondAnchorageTests
{
    private static readonly Section Plain = Section.Of(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"));
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B") with { Fyk = 435.MPa, GammaS = 1 };

    // The cover equals the diameter, so the code's length is its basic one: 16·435/(4·2.25·1.8/1.5) = 644.44 mm.
    private static readonly Section Beam = Plain.WithBars(Steel, Bars.Bottom(3, 16.mm, 24.mm));
    private static readonly BondAnchorage Check = new(new Ec2Bond()) { Law = new AverageBond(0.07), Provided = 600.mm };

    [Fact]
    public void The_codes_length_stands_beside_the_papers_and_the_longer_decides()
    {
        var result = Check.Run(Beam, 0.99 * Beam.Capacity());

        Assert.Equal(230.77, result["l_an"].Value, 0.01);
        Assert.Equal(644.44, result["l_bd"].Value, 0.01);
        Assert.Equal(644.44 / 600, result.Utilisation, 1e-4);
        Assert.Equal((Verdict.Fail, "anchorage to EN 1992-1-1"), (result.Verdict, result.Governs));
        Assert.Equal(3, Assert.Single(result.Tables).Rows.Count);
    }

    [Fact]
    public void A_weak_measured_bond_decides_over_the_code()
    {
        var result = (Check with { Law = AverageBond.FromEta1(0.5) }).Run(Beam, 0.99 * Beam.Capacity());

        Assert.Equal(435 * 16 / (4 * 0.5 * 2.6) / 600, result.Utilisation, 1e-9);
        Assert.Contains("Kochkarev", result.Governs);
    }

    [Fact]
    public void The_stress_comes_from_the_solver()
    {
        var forces = new Forces(Mx: 50.kNm);

        Assert.Equal(-Beam.Solve(forces).Bars[0].Stress / 1.MPa, Check.Run(Beam, forces)["σ_s"].Value, 1e-6);
        Assert.Equal(Check.Run(Beam, forces).Utilisation, Check.Screen(Beam, forces).Utilisation);
    }

    [Fact]
    public void A_rib_index_that_was_not_given_is_warned_of() =>
        Assert.Contains(
            new BondAnchorage(new Ec2Bond()) { Provided = 1.m }.Run(Beam, default).Warnings, text => text.Contains("0.056"));

    [Fact]
    public void Another_codes_bond_is_warned_of() =>
        Assert.Contains(Check.Screen(Beam, new Forces(Mx: 10.kNm)).Warnings, text => text.Contains("Codes are mixed"));

    [Fact]
    public void What_the_law_does_not_cover_is_named()
    {
        (Section Section, string Reason)[] cases =
        [
            (Plain, "no bars"),
            (Plain.WithBars(Steel, Bars.Bottom(3, 16.mm, 23.mm)), "cover"),
            (Plain.WithBars(Dbn.Rebar("A240C"), Bars.Corners(16.mm, 50.mm)), "plain"),
            (Plain.WithBars(Steel, Bars.At(0.mm, -200.mm, 600.mm2)), "by its area"),
            (Plain.WithTendons(Steel, Bars.Corners(16.mm, 50.mm), 200.MPa), "prestressed"),
        ];

        foreach (var (section, reason) in cases)
        {
            var result = Check.Run(section, new Forces(Mx: 10.kNm));
            Assert.Equal(Verdict.NotCovered, result.Verdict);
            Assert.Contains(reason, result.Governs);
        }
    }

    [Fact]
    public void The_papers_law_cannot_stand_in_for_the_code() =>
        Assert.Throws<InputException>(() => new BondAnchorage(new AverageBond(0.07)));

    [Fact]
    public void An_SP_63_section_is_held_to_its_own_200_mm()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Sp63.Concrete("B25"))
            .WithBars(Sp63.Rebar("A500"), Bars.Bottom(3, 12.mm, 50.mm));
        var result = (Check with { Law = new AverageBond(0.1, BondLevel.Mean), Provided = 170.mm }).Run(beam, new(Mx: 10.kNm));

        Assert.Equal(200 / 170.0, result.Utilisation, 1e-9);
        Assert.Equal("anchorage to SP 63.13330", result.Governs);

        // A script reads the average bond's length by this symbol, so the code's own length must not take it.
        Assert.Equal("length that anchors the stress", result["l_an"].Description);
    }
}
