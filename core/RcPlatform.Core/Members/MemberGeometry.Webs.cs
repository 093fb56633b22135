namespace RcPlatform;

// Which webs some forces act on. Every choice here is made on the forces without their noise.
public sealed partial class MemberGeometry
{
    // In MPa. Forces that stress a section less than this do not tell in which plane the member works.
    private const double TellingStress = 0.02;

    // A second moment stretches a side of its own once its stress is this share of the main one's.
    private const double SecondMomentShare = 0.5;

    // By quarter turns from the own y: the top compressed, the right, the bottom, the left.
    private readonly Web?[] _sides = new Web?[4];

    /// <summary>The one web of a round section whose bars lie evenly round it; otherwise null.</summary>
    public Web? Ring => field ??= IsRound && HasCentredBars ? new Web(this, Axes.Turn, "", isRing: true) : null;

    private bool HasCentredBars
    {
        get
        {
            const double Centred = 0.01;
            var moment = Section.BarArray.Aggregate(
                default(Vertex), (sum, bar) => sum + bar.Area / SteelArea * (bar.Centre - Section.Gross.Centroid));
            return moment.Length < Centred * LeastSide.Millimetres;
        }
    }

    /// <summary>
    /// The ways in which the shear may be carried. A case holds one web for each direction that has shear, and a round section
    /// takes the resultant. There are several cases where no moment says which side is in tension: the worst one counts.
    /// </summary>
    /// <exception cref="NotCoveredException">The side in tension has no bars.</exception>
    public IReadOnlyList<IReadOnlyList<WebShear>> ShearCases(Forces forces)
    {
        var real = forces.WithoutNoise(Section);
        if (IsRound)
        {
            var towards = Math.Atan2(real.Vx.Newtons, real.Vy.Newtons).rad;
            return Array.ConvertAll(Carriers(real, towards, side: 0), web => web is { } loaded ? new[] { loaded } : []);
        }

        var (alongY, alongX) = (Carriers(real, Axes.Turn, side: 0), Carriers(real, Axes.Turn + 90.deg, side: 1));
        var cases = new WebShear[alongY.Length * alongX.Length][];
        for (int i = 0; i < cases.Length; i++)
        {
            cases[i] = (alongY[i % alongY.Length], alongX[i / alongY.Length]) switch
            {
                ({ } y, { } x) => [y, x],
                ({ } y, null) => [y],
                (null, { } x) => [x],
                _ => [],
            };
        }

        return cases;
    }

    /// <summary>The webs whose tension side the moments stretch: none, one, or two under a truly biaxial moment.</summary>
    public IReadOnlyList<Web> Stretched(Forces forces)
    {
        var real = forces.WithoutNoise(Section);
        if (real.M == default)
        {
            return [];
        }

        if (IsRound)
        {
            return [new Web(this, real.Direction, "", isRing: false)];
        }

        var (aboutX, aboutY) = (real.MomentTowards(Axes.Turn), real.MomentTowards(Axes.Turn + 90.deg));
        var (upright, lying) = (SideOf(aboutX, 0), SideOf(aboutY, 1));
        double share = aboutY.Abs() / lying.Height / (aboutX.Abs() / upright.Height);
        if (share < SecondMomentShare)
        {
            return [upright];
        }

        return share > 1 / SecondMomentShare ? [lying] : [upright, lying];
    }

    /// <summary>The web in whose plane the member mainly works; under next to no forces, the deeper one.</summary>
    /// <exception cref="NotCoveredException">Neither side in that plane has bars.</exception>
    public Web MainWeb(Forces forces)
    {
        if (Ring is { } ring)
        {
            return ring;
        }

        var real = forces.WithoutNoise(Section);
        bool liesDown = WorksLying(real) ?? Side(1).Height > Side(0).Height + Fit.Slack.mm;
        int side = liesDown ? 1 : 0;
        var moment = WithoutNoise(real.MomentTowards(Axes.Turn + side * 90.deg));
        if (moment != default && SideOf(moment, side) is { HasTensionBars: true } stretched)
        {
            return stretched;
        }

        return new[] { Side(side), Side(side + 2) }.Where(web => web.HasTensionBars).MinBy(web => web.Depth) ?? throw NoBars();
    }

    /// <summary>The overall depth in the plane in which the member mainly works; under next to no forces, the lesser.</summary>
    public Length MainDepth(Forces forces) => WorksLying(forces.WithoutNoise(Section)) is { } liesDown
        ? Side(liesDown ? 1 : 0).Height
        : Length.Min(Side(0).Height, Side(1).Height);

    /// <summary>The four webs: with the top compressed, the right, the bottom and the left.</summary>
    public IReadOnlyList<Web> Sides => field ??= [Side(0), Side(1), Side(2), Side(3)];

    private static Force ShearAlong(Forces forces, Angle direction) => forces.Vy * direction.Cos + forces.Vx * direction.Sin;

    private static NotCoveredException NoBars() =>
        new("The shear rules need bars on the tension side of the centroid, and there are none.");

    /// <summary>Whether the forces act mainly along the own x; null where they are too small to tell.</summary>
    private bool? WorksLying(Forces forces)
    {
        var (upright, lying) = (Demand(forces, Axes.Turn), Demand(forces, Axes.Turn + 90.deg));
        return Force.Max(upright, lying) / Section.Gross.Area > TellingStress.MPa ? lying > upright : null;
    }

    private Force Demand(Forces forces, Angle direction) =>
        ShearAlong(forces, direction).Abs() + forces.MomentTowards(direction).Abs() / Section.Gross.Area.Sqrt();

    private Moment WithoutNoise(Moment moment) => new Forces(Mx: moment).WithoutNoise(Section).Mx;

    private Web Side(int quarters) =>
        _sides[quarters] ??= new Web(this, Axes.Turn + quarters * 90.deg, quarters % 2 == 0 ? "y" : "x", isRing: false);

    private Web SideOf(Moment moment, int side) => Side(moment < default(Moment) ? side + 2 : side);

    /// <summary>The webs that may carry the shear along a direction; a single null where there is no shear.</summary>
    private WebShear?[] Carriers(Forces forces, Angle direction, int side)
    {
        var shear = new Forces(Vy: ShearAlong(forces, direction)).WithoutNoise(Section).Vy.Abs();
        if (shear == default)
        {
            return [null];
        }

        if (Ring is { } ring)
        {
            return [new WebShear(ring, shear, forces.M == default ? direction : forces.Direction)];
        }

        WebShear? Carrier(int halfTurns)
        {
            var towards = direction + halfTurns * 180.deg;
            var web = IsRound ? new Web(this, towards, "", isRing: false) : Side(side + 2 * halfTurns);
            return web.HasTensionBars ? new WebShear(web, shear, towards) : null;
        }

        var moment = WithoutNoise(forces.MomentTowards(direction));
        if (moment != default)
        {
            return [Carrier(moment > default(Moment) ? 0 : 1) ?? throw NoBars()];
        }

        WebShear?[] either = [.. new[] { Carrier(0), Carrier(1) }.Where(carrier => carrier is not null)];
        return either.Length > 0 ? either : throw NoBars();
    }
}
