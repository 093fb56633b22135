using System.Xml.Linq;

namespace RcPlatform.Reports.Tests;

/// <summary>Sections and checks that need no plugin.</summary>
internal static class Sample
{
    public static readonly MaterialLaw Concrete = Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035).Named("C30");
    public static readonly MaterialLaw Rebar = Laws.ElasticPlastic(435.MPa, 200.GPa, 0.045).Named("B500");
    public static readonly MaterialLaw Steel = Laws.ElasticPlastic(355.MPa, 210.GPa).Named("S355");

    public static Section Beam { get; } =
        Section.Of(Shape.Rectangle(300.mm, 600.mm), Concrete).WithBars(Rebar, Bars.Bottom(3, 25.mm, 50.mm));

    public static Section Wall { get; } =
        Section.Of(Shape.Rectangle(300.mm, 4000.mm), Concrete).WithBars(Rebar, Bars.Perimeter(2, 40, 16.mm, 45.mm));

    /// <summary>One section of each kind, with forces that it carries.</summary>
    public static IEnumerable<(string Name, Section Section, Forces Forces)> Sections =>
    [
        ("beam", Beam.WithBars(Rebar, Bars.Bottom(3, 25.mm, 98.5.mm))
            .WithBars(Rebar, Bars.Top(3, 12.mm, 45.mm))
            .WithLinks(Rebar, Links.Closed(8.mm, 150.mm, legsAlongY: 3)), new(Mx: 400.kNm)),
        ("T, hogging", Section.Of(Shape.TSection(600.mm, 1200.mm, 120.mm, 300.mm), Concrete)
            .WithBars(Rebar, Bars.Bottom(3, 20.mm, 45.mm)).WithBars(Rebar, Bars.Top(8, 12.mm, 35.mm)), new(Mx: -150.kNm)),
        ("hollow, skew", Section.Of(Shape.Box(800.mm, 1200.mm, 160.mm).Moved(-5.m, 12.m), Concrete)
            .WithBars(Rebar, Bars.Perimeter(5, 7, 20.mm, 50.mm)).DeductingBars(), new(4000.kN, 1500.kNm, -900.kNm)),
        ("circle", Section.Of(Shape.Circle(500.mm), Concrete)
            .WithBars(Rebar, Bars.Circle(12, 20.mm, 50.mm)).WithLinks(Rebar, Links.Spiral(10.mm, 60.mm)), new(1500.kN, 200.kNm)),
        ("encased", Section.Of(Shape.Rectangle(380.mm, 380.mm), Concrete)
            .WithSteel(Steel, Shape.ISection(240.mm, 240.mm, 10.mm, 17.mm, 21.mm))
            .WithBars(Rebar, Bars.Corners(20.mm, 35.mm)), new(2500.kN, 120.kNm, 40.kNm)),
        ("filled tube, axial", Section.Of(Shape.Circle(307.9.mm), Concrete)
            .WithSteel(Steel, Shape.Ring(323.9.mm, 8.mm)), new(3000.kN)),
        ("prestressed slab", Section.Of(Shape.Rectangle(3000.mm, 160.mm), Concrete)
            .WithTendons(Laws.ElasticPlastic(1400.MPa, 195.GPa, 0.02), Bars.Bottom(14, 12.mm, 35.mm), 1000.MPa),
            new(Mx: 150.kNm)),
        ("L, sideways", Section.Of(Shape.LSection(500.mm, 700.mm, 200.mm, 180.mm), Concrete)
            .WithBars(Rebar, Bars.At(-200.mm, -300.mm, 490.mm2))
            .WithBars(Rebar, Bars.At(-200.mm, 300.mm, 20.mm)), new(My: 60.kNm)),
    ];

    public static CheckResult Result(Action<Calculation> work, Section section = null) =>
        new Sheet((_, _, sheet) => work(sheet)).Run(section ?? Beam, new Forces(Mx: 100.kNm));

    public static CheckResult Strength(Section section, Forces forces) =>
        new Sheet((shape, load, sheet) => sheet.CheckResistance(shape, load, "6.1")).Run(section, forces);

    public static Report ReportOf(params IEnumerable<CheckResult> results)
    {
        var report = new Report();
        foreach (var result in results)
        {
            report.Add("A check", result);
        }

        return report;
    }

    public static XElement Page(Report report) => XDocument.Parse(report.ToHtml(), LoadOptions.PreserveWhitespace).Root;

    public static IEnumerable<XElement> WithClass(this XElement root, string name) =>
        root.Descendants().Where(element => ((string)element.Attribute("class") ?? "").Split(' ').Contains(name));

    public static XElement WithId(this XElement root, string id) =>
        root.Descendants().Single(element => (string)element.Attribute("id") == id);

    private sealed record Factors(double GammaC, Stress Fcd);

    private sealed class Sheet(Action<Section, Forces, Calculation> work) : IDesignCheck
    {
        public string Name => "A third party's check";

        public Length Span { get; init; } = 6.m;

        public double Share { get; init; } = 0.6;

        public bool Braced { get; init; } = true;

        public Purpose Purpose { get; init; } = Purpose.LongTerm;

        public Length? Cover { get; init; }

        public Factors Factors { get; init; } = new(1.5, 20.MPa);

        public void Calculate(Section section, Forces forces, Calculation sheet) => work(section, forces, sheet);
    }
}
