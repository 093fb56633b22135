namespace RcPlatform.Tests;

public class ForcesTests
{
    private static readonly Section Block = Section.Of(Shape.Rectangle(300.mm, 600.mm), Laws.Bilinear(20.MPa, 0.002, 0.0035));

    [Fact]
    public void Shear_and_torsion_follow_the_arithmetic()
    {
        var forces = new Forces(Mx: 210.kNm, Vx: 5.kN, Vy: 180.kN, T: 8.kNm);
        Assert.Equal(new Forces(0.kN, 420.kNm, 0.kNm, 10.kN, 360.kN, 16.kNm), forces + forces);
        Assert.Equal(forces + forces, 2 * forces);
        Assert.Equal(-forces, forces / 2 - 1.5 * forces);
        Assert.Equal("N = 0 kN, Mx = 210 kNm, My = 0 kNm, Vx = 5 kN, Vy = 180 kN, T = 8 kNm", forces.ToString());
    }

    [Fact]
    public void Three_forces_are_built_and_taken_apart_without_the_others()
    {
        var (N, Mx, My) = new Forces(1.kN, My: 3.kNm) with { Vy = 4.kN };
        Assert.Equal((1.kN, 0.kNm, 3.kNm), (N, Mx, My));
        Assert.Equal("N = 1 kN, Mx = 0 kNm, My = 0 kNm", new Forces(1.kN).ToString());
    }

    [Fact]
    public void Shear_takes_no_part_in_the_plane_sections_model()
    {
        Assert.Equal(0, Block.Utilisation(new Forces(Vy: 100.kN)));
        Assert.Null(Block.Resistance(new Forces(T: 1.kNm)));
        Assert.Equal(0.5, Block.Utilisation(new Forces(1800.kN, Vy: 100.kN)), 1e-9);
    }

    [Fact]
    public void A_force_that_a_check_does_not_judge_gets_a_warning_unless_it_is_noise()
    {
        var result = new PlaneSections().Screen(Block, new Forces(100.kN, Vx: 1e-6.kN, Vy: 50.kN, T: -2.kNm));
        Assert.True(result.Passed);
        Assert.Collection(
            result.Warnings,
            warning => Assert.StartsWith("The shear Vy is present", warning),
            warning => Assert.StartsWith("The torsion T is present", warning));
    }

    private sealed class PlaneSections : IDesignCheck
    {
        public string Name => "Plane sections";

        public void Calculate(Section section, Forces forces, Calculation sheet) => sheet.CheckResistance(section, forces);
    }
}
