namespace RcPlatform.Methods.Tests;

/// <summary>The reference sections. Their values are in scripts/verification/eurocode4.csx.</summary>
internal static class Columns
{
    public static Ec2Rebar B500 { get; } = Ec2.Rebar("B500B");

    public static Section A { get; } = Encased(380, 380, (240, 240, 10, 17), "S355", "C30/37").WithFourBars(20, 155, 155);

    public static Section B { get; } = Encased(400, 400, (190, 200, 6.5, 10), "S235", "C30/37").WithFourBars(16, 160, 160);

    public static Section C { get; } = Encased(400, 400, (96, 100, 5, 8), "S235", "C40/50").WithFourBars(12, 160, 160);

    public static Section D { get; } = Encased(300, 300, (300, 300, 11, 19), "S355", "C25/30").WithFourBars(20, 110, 90);

    public static Section E { get; } = A.WithFourBars(20, 155, 65);

    public static Section Tube { get; } = Filled(Shape.Rectangle(180.mm, 180.mm), Shape.Box(200.mm, 200.mm, 10.mm));

    public static Forces Load { get; } = new(2500.kN, 120.kNm, 40.kNm);

    public static Section Named(char name) => new[] { A, B, C, D, E }[name - 'A'];

    public static Section Encased(
        double bc, double hc, (double H, double B, double Tw, double Tf) i, string steel, string concrete) =>
        Section.Of(Shape.Rectangle(bc.mm, hc.mm), Ec2.Concrete(concrete))
            .WithSteel(Ec4.Steel(steel), Shape.ISection(i.H.mm, i.B.mm, i.Tw.mm, i.Tf.mm));

    public static Section Filled(Shape core, Shape tube, string steel = "S355") =>
        Section.Of(core, Ec2.Concrete("C40/50")).WithSteel(Ec4.Steel(steel), tube);

    public static Section WithFourBars(this Section section, double diameter, double across, double along) => section
        .WithBars(B500, Bars.Row(2, diameter.mm, (-across.mm, along.mm), (across.mm, along.mm)))
        .WithBars(B500, Bars.Row(2, diameter.mm, (-across.mm, -along.mm), (across.mm, -along.mm)));
}
