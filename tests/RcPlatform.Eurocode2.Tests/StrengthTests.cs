namespace RcPlatform.Methods.Tests;

public class StrengthTests
{
    private static readonly Ec2Rebar Steel = Ec2.Rebar("B500B") with { Fyk = 435.MPa, GammaS = 1 };
    private static readonly Section Column = ColumnOf(Ec2.Concrete("C30/37"));

    [Theory]
    [InlineData(5800)]
    [InlineData(6200)]
    public void Pivot_C_limits_a_wholly_compressed_section(double axial)
    {
        var result = new Ec2Strength().Run(Column, Column.Capacity(axial.kN));

        Assert.Equal(1, result.Utilisation, 1e-6);
        Assert.Contains("pivot C", result.Governs);
    }

    [Fact]
    public void Screening_gives_the_same_utilisation_and_warns_of_slenderness()
    {
        var forces = new Forces(1000.kN, 250.kNm, 100.kNm);
        var (run, screened) = (new Ec2Strength().Run(Column, forces), new Ec2Strength().Screen(Column, forces));

        Assert.Equal(run.Utilisation, screened.Utilisation);
        Assert.Contains(screened.Warnings, warning => warning.Contains("Slenderness"));
    }

    [Fact]
    public void The_block_of_a_high_strength_concrete_gives_the_closed_form()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Ec2.Concrete("C70/85") with { Diagram = Ec2Diagram.Block })
            .WithBars(Steel, Bars.At(0.mm, -250.mm, 2000.mm2));
        double force = 2000 * 435, block = force / (0.9 * 70 / 1.5 * 300);

        var result = new Ec2Strength().Run(beam, new Forces(Mx: 100.kNm));

        Assert.Equal(force * (550 - block / 2) / 1e6, result["M_Rd"].Value, 1e-4);
        Assert.Equal(block / 0.75, result["x"].Value, 1e-4);
    }

    [Fact]
    public void The_minimum_eccentricity_acts_about_the_weaker_axis_and_only_on_request()
    {
        var axial = new Forces(5000.kN);

        // At 2 ‰ the bars carry 400 MPa.
        Assert.Equal(5e6 / (240_000 * 20 + 1250 * Math.PI * 400), new Ec2Strength().Run(Column, axial).Utilisation, 1e-6);
        Assert.Equal(
            Column.Utilisation(axial with { My = 100.kNm }),
            new Ec2Strength { MinimumEccentricity = true }.Run(Column, axial).Utilisation, 1e-9);
    }

    [Fact]
    public void The_minimum_eccentricity_leaves_larger_moments_and_tension_alone()
    {
        foreach (var forces in new[] { new Forces(1000.kN, -200.kNm, 50.kNm), new Forces(-500.kN) })
        {
            Assert.Equal(
                Column.Utilisation(forces), new Ec2Strength { MinimumEccentricity = true }.Run(Column, forces).Utilisation, 1e-9);
        }
    }

    [Fact]
    public void A_section_with_service_laws_is_still_checked_with_design_strengths() =>
        Assert.Equal(
            0.52709973,
            new Ec2Strength().Run(Column.For(Purpose.ShortTerm), new Forces(1000.kN, 250.kNm, 100.kNm)).Utilisation, 1e-6);

    [Fact]
    public void Another_codes_concrete_is_not_covered()
    {
        var result = new Ec2Strength().Run(ColumnOf(Dbn.Concrete("C25/30")), new Forces(Mx: 10.kNm));

        Assert.Equal(Verdict.NotCovered, result.Verdict);
        Assert.Contains("Ec2.Concrete", result.Governs);
    }

    private static Section ColumnOf(IMaterial concrete) =>
        Section.Of(Shape.Rectangle(400.mm, 600.mm), concrete).WithBars(Steel, Bars.Perimeter(3, 3, 25.mm, 50.mm));
}
