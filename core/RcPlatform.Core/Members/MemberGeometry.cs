namespace RcPlatform;

/// <summary>
/// What the codes' rules for beams and columns ask of a section: its webs, its wall for torsion, its faces and the gaps
/// between its bars. It is measured once for each section, along axes that turn with the outline.
/// </summary>
public sealed partial class MemberGeometry
{
    // The codes' formulas for shear and slenderness were fitted to steel. FRP bars are far softer.
    private static readonly Stress LeastSteelModulus = 150.GPa;

    private readonly PlaneSection?[] _planes = new PlaneSection?[2];

    private MemberGeometry(Section section)
    {
        RequireReinforcedConcrete(section);
        (Section, Shape) = (section, section.Concrete[0]);
        Form = OutlineForm.Of(Shape);
        Axes = Form.IsRound ? new OwnAxes(section.OwnDirections[0]) : Form.Axes;
        foreach (var bar in section.BarArray)
        {
            SteelArea += bar.Area;
            YieldForce += bar.Area * Steel(bar).Fyd;
            AxialStiffness += bar.Area * Steel(bar).Es;
            Prestress += RcPlatform.Prestress.Of(bar);
        }

        LeastDiameter = section.BarArray.Where(bar => bar.InitialStrain >= 0).Min(bar => bar.Diameter);
        GreatestDiameter = section.BarArray.Where(bar => bar.InitialStrain >= 0).Max(bar => bar.Diameter);
        HasBarsOfNoSize = section.BarArray.Any(bar => bar.Size is null);
        Cage = section.Cages.MaxBy(cage => Rings.SignedArea(cage.Outline));
        var body = Form.Convex ?? Cage?.Outline ?? Shape.Rings[0];
        var (width, height) = (Side(body, Axes.X), Side(body, Axes.Y));
        (LeastSide, GreatestSide) = (Length.Min(width, height), Length.Max(width, height));
    }

    /// <summary>The section.</summary>
    public Section Section { get; }

    /// <summary>The concrete, with all its parts merged.</summary>
    public Shape Shape { get; }

    /// <summary>Whether the outline is a circle, solid or hollow.</summary>
    public bool IsRound => Form.IsRound;

    /// <summary>Whether the outline has a hole.</summary>
    public bool IsHollow => Shape.Rings.Length > 1;

    /// <summary>Whether the outline has flanges, which a closed link does not follow.</summary>
    public bool IsFlanged => Form.Convex is null;

    /// <summary>The lesser of the width and the depth; of a flanged section, those of its web.</summary>
    public Length LeastSide { get; }

    /// <summary>The greater of them.</summary>
    public Length GreatestSide { get; }

    /// <summary>The area of all bars and tendons.</summary>
    public Area SteelArea { get; }

    /// <summary>Σ A·fyd of all bars and tendons.</summary>
    public Force YieldForce { get; }

    /// <summary>Σ A·Es of all bars and tendons.</summary>
    public Force AxialStiffness { get; }

    /// <summary>The tendons' force, as a positive number; zero without tendons.</summary>
    public Force Prestress { get; }

    /// <summary>The diameter of the thinnest ordinary bar; null if none has a diameter.</summary>
    public Length? LeastDiameter { get; }

    /// <summary>The diameter of the thickest ordinary bar.</summary>
    public Length? GreatestDiameter { get; }

    /// <summary>Whether some steel was given by its area alone, so that rules on sizes and gaps cannot judge it.</summary>
    public bool HasBarsOfNoSize { get; }

    /// <summary>The part that takes torsion.</summary>
    /// <exception cref="NotCoveredException">The outline has no part that a closed link could follow.</exception>
    public TorsionWall Wall => field ??= new TorsionWall(this, Cage ?? throw new NotCoveredException(
        "Torsion needs an outline that is convex, or has a web that runs its whole depth."));

    /// <summary>How the bars lie along the faces, and which of them the links hold.</summary>
    public BarArrangement Arrangement => field ??= new BarArrangement(this);

    internal OutlineForm Form { get; }

    internal OwnAxes Axes { get; }

    /// <summary>The largest cage.</summary>
    internal Cage? Cage { get; }

    /// <summary>While sizing tries links: the geometry of the bars alone, which all the trials share.</summary>
    internal MemberGeometry? WithoutTrialLinks => Section.WithoutTrialLinks is { } bars ? Of(bars) : null;

    /// <summary>The geometry of a section of concrete and steel bars.</summary>
    /// <exception cref="NotCoveredException">
    /// It has steel shapes, separate pieces, no bars, or bars that are not steel.
    /// </exception>
    public static MemberGeometry Of(Section section) =>
        (MemberGeometry)(Require.NotNull(section).Measured ??= new MemberGeometry(section));

    internal static IReinforcement Steel(Bar bar) => bar.Material as IReinforcement ?? new TendonByLaw(bar.Material);

    /// <summary>
    /// The section in a column's first or second plane. The last ones are kept, as most rows of a table share them.
    /// </summary>
    internal PlaneSection InPlane(Angle turn, int quarters)
    {
        var direction = turn + quarters * 90.deg;
        return _planes[quarters] is { } kept && kept.Direction == direction ? kept : _planes[quarters] = new(this, direction);
    }

    /// <summary>The size along a direction. A circle's polygon is a little wider than the circle at its vertices.</summary>
    internal Length Side(Vertex[] ring, Vertex along) =>
        (IsRound ? 2 * Math.Sqrt(Rings.SignedArea(ring) / Math.PI) : Slices.Size(ring, along)).mm;

    private static void RequireReinforcedConcrete(Section section)
    {
        const string Rules = "The rules for reinforced-concrete members";
        if (section.PartArray.Any(part => part.IsSteel))
        {
            throw new NotCoveredException($"{Rules} do not cover a section with a steel shape.");
        }

        if (section.Concrete.Length > 1)
        {
            throw new NotCoveredException($"{Rules} do not cover concrete in separate pieces.");
        }

        if (section.BarArray.Length == 0)
        {
            throw new NotCoveredException($"{Rules} do not cover a section with no bars.");
        }

        var materials = section.BarArray.Select(bar => bar.InitialStrain < 0 ? Steel(bar) : bar.Material)
            .Append(section.Links?.Material).OfType<IMaterial>();
        if (materials.FirstOrDefault(each => each is not IReinforcement steel || steel.Es < LeastSteelModulus) is { } other)
        {
            throw new NotCoveredException($"{Rules} need bars and links of a code's steel class, which {other.Name} is not.");
        }
    }
}
