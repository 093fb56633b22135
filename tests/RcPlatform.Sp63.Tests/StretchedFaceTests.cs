namespace RcPlatform.Methods.Tests;

// Sections that are not one rectangle in sagging. Expected widths are hand calculations of 8.2.15 to 8.2.18, in mm.
public class StretchedFaceTests
{
    private static readonly Sp63Concrete B25 = Sp63.Concrete("B25");
    private static readonly Sp63Rebar A500 = Sp63.Rebar("A500");

    [Fact]
    public void Both_faces_of_a_stretched_wall_are_judged()
    {
        var wall = Rectangle(1000, 250).WithBars(A500, Bars.Bottom(10, 16.mm, 40.mm)).WithBars(A500, Bars.Top(5, 12.mm, 40.mm));

        Assert.Equal(0.311, Width(wall, new Forces(-700.kN, 32.kNm)), 0.001);
    }

    [Fact]
    public void Bars_at_mid_depth_serve_both_halves_however_the_tie_is_drawn()
    {
        var upright = Rectangle(200, 400).WithBars(A500, Bars.Perimeter(2, 3, 25.mm, 40.mm));
        var flat = Rectangle(400, 200).WithBars(A500, Bars.Perimeter(3, 2, 25.mm, 40.mm));

        Assert.All([upright, flat], tie => Assert.Equal(0.328, Width(tie, new Forces(-800.kN)), 0.001));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.001)]
    [InlineData(-0.001, 0)]
    [InlineData(-0.1, 0.1)]
    public void Noise_does_not_change_the_method(double N, double My)
    {
        var tee = Section.Of(Shape.TSection(600.mm, 900.mm, 150.mm, 300.mm), B25).WithBars(A500, Bars.Top(4, 20.mm, 50.mm));

        Assert.Equal(0.337, Width(tee, new Forces(N.kN, -195.kNm, My.kNm)), 0.001);
    }

    [Fact]
    public void A_sideways_moment_never_narrows_a_slabs_cracks()
    {
        var slab = Rectangle(1000, 200).WithBars(A500, Bars.Bottom(7, 12.mm, 35.mm));

        Assert.All([2, 10, 20], My => Assert.True(Width(slab, new(Mx: 30.kNm, My: My.kNm)) > Width(slab, new(Mx: 30.kNm))));
    }

    [Fact]
    public void A_beam_with_light_top_bars_has_no_dip_in_its_width_where_the_tension_passes_Ncrc()
    {
        var beam = Rectangle(300, 500).WithBars(A500, Bars.Bottom(4, 25.mm, 50.mm)).WithBars(A500, Bars.Top(2, 12.mm, 45.mm));

        double[] widths = [.. Enumerable.Range(5, 6).Select(step => Width(beam, new Forces(-40.kN * step, 90.kNm)))];

        Assert.Equal(widths.Order(), widths);
    }

    [Fact]
    public void A_face_that_prestress_cracks_starts_from_its_own_cracking_moment()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 700.mm), Sp63.Concrete("B40"))
            .WithTendons(Sp63.Rebar("K1500"), Bars.Bottom(6, 15.mm, 60.mm), 1000.MPa).WithBars(A500, Bars.Top(3, 12.mm, 40.mm));

        double[] widths = [.. new[] { -20, 0, 20 }.Select(moment => Width(beam, new Forces(Mx: moment.kNm)))];

        Assert.Equal(0.358, widths[0], 0.003);
        Assert.InRange(widths[1], widths[2], widths[0]);
        Assert.InRange(widths[2], 0.01, widths[1]);
        Assert.Equal(
            widths[2] / 0.3, new Sp63CrackWidth { LongTermShare = 0.1 }.Run(beam, new Forces(Mx: 200.kNm)).Utilisation, 1e-9);
    }

    [Theory]
    [InlineData("A600", 15, 0.3, 0.4)]
    [InlineData("A800", 15, 0.2, 0.3)]
    [InlineData("Bp1400", 6, 0.2, 0.3)]
    [InlineData("Bp1500", 6, 0.1, 0.2)]
    [InlineData("K1500", 12, 0.2, 0.3)]
    [InlineData("K1400", 9, 0.1, 0.2)]
    public void The_limits_follow_the_steel(string steel, double diameter, double longTerm, double shortTerm)
    {
        var beam = Rectangle(300, 500).WithBars(A500, Bars.Bottom(3, 20.mm, 40.mm))
            .WithTendons(Sp63.Rebar(steel), Bars.Bottom(2, diameter.mm, 90.mm), 300.MPa);
        var forces = new Forces(Mx: 130.kNm);

        var result = new Sp63CrackWidth().Run(beam, forces);

        Assert.Equal((longTerm, shortTerm), (result["a_ult,long"].Value, result["a_ult,short"].Value));
        Assert.Equal(0.3, new Sp63CrackWidth { LongTermLimit = 0.3.mm }.Run(beam, forces)["a_ult,long"].Value);
    }

    [Fact]
    public void Cracks_that_stop_short_of_the_bars_have_no_width() =>
        Assert.Equal(0, Width(Rectangle(400, 400).WithBars(A500, Bars.Corners(28.mm, 50.mm)), new Forces(1400.kN, 120.kNm)));

    [Fact]
    public void Plain_side_bars_count_by_their_share_of_the_force()
    {
        var beam = Rectangle(300, 900).WithBars(A500, Bars.Bottom(4, 25.mm, 50.mm))
            .WithBars(Sp63.Rebar("A240"), Bars.Bottom(2, 8.mm, 350.mm, sideDistance: 50.mm));

        Assert.Equal(0.255, Width(beam, new Forces(Mx: 340.kNm)), 0.002);
    }

    [Theory]
    [InlineData(CrackingMethod.ElasticPlastic)]
    [InlineData(CrackingMethod.Bilinear)]
    public void A_small_moment_does_not_hide_how_near_a_tie_is_to_cracking(CrackingMethod method)
    {
        var tie = Rectangle(300, 300).WithBars(A500, Bars.Corners(20.mm, 50.mm));
        var check = new Sp63Cracking(method);

        Assert.Equal(check.Run(tie, new Forces(-110.kN)).Utilisation, check.Run(tie, new Forces(-110.kN, 0.05.kNm)).Utilisation);
    }

    [Fact]
    public void A_section_that_fails_as_it_cracks_needs_15_per_cent_more_steel()
    {
        // 2 Ø8 resist about 19.5 kNm and 3 Ø20 about 165; the concrete cracks at about 25.
        var (light, usual) = (Bars.Bottom(2, 8.mm, 50.mm), Bars.Bottom(3, 20.mm, 50.mm));
        double Reserve(BarLayout bars)
        {
            var beam = Rectangle(300, 500).WithBars(A500, bars);
            return new Sp63CrackSteel().Run(beam, new Forces(Mx: 18.kNm)).Utilisation / beam.Utilisation(new Forces(Mx: 18.kNm));
        }

        Assert.Equal(1.15, Reserve(light), 1e-9);
        Assert.Equal(1, Reserve(usual), 1e-9);
    }

    // Its longest faces slope, and are no axis of it.
    [Fact]
    public void A_tapered_beam_bends_in_one_plane()
    {
        var outline = Shape.Polygon([(-125.mm, -300.mm), (125.mm, -300.mm), (200.mm, 300.mm), (-200.mm, 300.mm)]);
        var beam = Section.Of(outline, B25).WithBars(A500, Bars.Row(3, 20.mm, (-80.mm, -250.mm), (80.mm, -250.mm)))
            .WithBars(A500, Bars.Row(3, 16.mm, (-140.mm, 250.mm), (140.mm, 250.mm)));
        var forces = new Forces(Mx: 140.kNm);

        Assert.Equal(31.17, new Sp63Cracking(CrackingMethod.ElasticPlastic).Run(beam, forces)["M_crc"].Value, 0.01);
        Assert.Equal(0.343, Width(beam, forces), 0.001);
        Assert.Empty(new Sp63CrackWidth().Run(beam, forces).Warnings);
    }

    // A regular octagon of radius R has I = (1 + 2√2)·R⁴/6 about every axis.
    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    [InlineData(90)]
    [InlineData(135)]
    public void An_octagon_bends_in_one_plane_across_each_of_its_faces(double direction)
    {
        var corners = Enumerable.Range(0, 8).Select(i => 22.5.deg + i * 45.deg).Select(at => (300.mm * at.Cos, 300.mm * at.Sin));
        var pile = Section.Of(Shape.Polygon([.. corners]), B25);
        double modulus = (1 + 2 * Math.Sqrt(2)) * Math.Pow(300, 4) / 6 / (300 * 22.5.deg.Cos);

        var result = new Sp63Cracking(CrackingMethod.ElasticPlastic).Run(pile, Forces.Bending(10.kNm, direction.deg));

        Assert.Equal(1.55 * modulus / 1e6, result["M_crc"].Value, 1e-6);
    }

    [Fact]
    public void The_least_steel_covers_no_other_concrete()
    {
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.Bilinear(15.MPa, 0.0015, 0.0035))
            .WithBars(A500, Bars.Corners(20.mm, 50.mm));

        Assert.Equal(Verdict.NotCovered, new Sp63CrackSteel().Run(beam, new Forces(1000.kN)).Verdict);
    }

    // The bottom bars have σs = 219.1 MPa and σs,crc = 47.5 MPa. The side bars have a little more, and a far smaller ψs.
    [Fact]
    public void Side_bars_of_a_tie_do_not_stand_in_for_its_heavy_face()
    {
        var beam = Rectangle(300, 700).WithBars(A500, Bars.Bottom(4, 25.mm, 50.mm))
            .WithBars(A500, Bars.Bottom(2, 25.mm, 105.mm, sideDistance: 50.mm))
            .WithBars(A500, Bars.Bottom(2, 10.mm, 350.mm, sideDistance: 45.mm)).WithBars(A500, Bars.Top(2, 16.mm, 50.mm));

        Assert.Equal(0.304, Width(beam, new Forces(-770.kN, 155.kNm)), 0.001);
    }

    private static Section Rectangle(double width, double height) => Section.Of(Shape.Rectangle(width.mm, height.mm), B25);

    private static double Width(Section section, Forces forces) => new Sp63CrackWidth().Run(section, forces)["a_crc,long"].Value;
}
