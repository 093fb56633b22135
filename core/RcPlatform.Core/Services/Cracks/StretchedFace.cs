namespace RcPlatform;

/// <summary>
/// A stretched face of a cracked section, with the bars behind it: the geometry of any code's crack width. Depths run inwards
/// from the face. <see cref="StretchedFaces.Of"/> finds the faces.
/// </summary>
public abstract class StretchedFace
{
    /// <summary>Bars whose depths differ by less than this, in mm, are level: noise in a force tilts the axis by less.</summary>
    internal const double Level = 0.1;

    /// <summary>
    /// The share of the depth beyond which a bar belongs to the other face. A central mesh may lie a little off.
    /// </summary>
    internal const double DeepestBars = 0.6;

    /// <summary>How many times a tendon's depth an ordinary bar may lie at, and still be in the same concrete.</summary>
    private const double BesideTendons = 2.5;

    private protected StretchedFace(SectionState state, StretchField field)
    {
        (State, Field, Outline) = (state, field, ConcreteOutline.Of(state.Section));
        (LeastStretch, GreatestStretch) = field.Range(Outline);
        IsWhollyStretched = field.StretchesAllOf(Outline);
    }

    /// <summary>The face in words, such as "bottom face".</summary>
    public abstract string Name { get; }

    /// <summary>The depth h of the section behind the face.</summary>
    public abstract Length Height { get; }

    /// <summary>The compressed depth x; zero in a section that is wholly stretched.</summary>
    public virtual Length CompressedDepth =>
        IsWhollyStretched ? default : Height * (LeastStretch / (LeastStretch - GreatestStretch));

    /// <summary>Whether the whole section is in tension.</summary>
    public bool IsWhollyStretched { get; }

    /// <summary>The greatest strain of the section's concrete, with tension positive.</summary>
    public double GreatestStretch { get; }

    /// <summary>The least strain of the section's concrete, with tension positive.</summary>
    public double LeastStretch { get; }

    /// <summary>Whether it is the end of a strip of slab or wall, which is more likely a cut than a face.</summary>
    internal bool IsCut { get; set; }

    internal SectionState State { get; }

    /// <summary>The stretched bars, from the face inwards.</summary>
    internal BarState[] Stretched =>
        field ??= [.. State.Bars.Where(bar => StretchOf(bar) > 0 && Faces(bar.Bar)).OrderBy(bar => DepthOf(bar.Bar))];

    private protected StretchField Field { get; }

    private protected ConcreteOutline Outline { get; }

    /// <summary>
    /// The bars that limit this face's cracks: its outer layer, and every further bar within the depth of concrete that the
    /// code counts.
    /// </summary>
    /// <param name="depthFor">That depth, for bars whose centroid lies this far behind the face.</param>
    /// <param name="countTendons">Whether tendons count beside ordinary bars. Where they are alone they always do.</param>
    public FaceBars BarsWithin(Func<Length, Length> depthFor, bool countTendons)
    {
        var candidates = countTendons ? Stretched : OfOneKind();
        var outer = OuterLayer(candidates);
        var bars = new FaceBars(this, outer, outer.Length);

        // Each further layer moves the centroid inwards, and so may bring in the next.
        while (true)
        {
            double depth = depthFor(bars.AxisDistance).Millimetres + Level;
            int count = candidates.Count(bar => Counts(bar.Bar, depth));
            if (count <= bars.Count)
            {
                return bars;
            }

            bars =
                new FaceBars(this, [.. candidates.Where((bar, i) => i < outer.Length || Counts(bar.Bar, depth))], outer.Length);
        }
    }

    /// <summary>A bar's tensile strain, beyond any prestrain.</summary>
    internal static double StretchOf(BarState bar) => Math.Min(bar.Bar.InitialStrain, 0) - bar.Strain;

    /// <summary>A bar's tensile stress, beyond any prestress.</summary>
    internal static Stress TensionOf(BarState bar) => bar.Bar.Law.StressAt(Math.Min(bar.Bar.InitialStrain, 0)) - bar.Stress;

    /// <summary>The bars within a diameter of the outermost.</summary>
    internal BarState[] OuterLayer(BarState[] bars)
    {
        double nearest = DepthOf(bars[0].Bar) + Level;
        double thickness = 2 * bars.TakeWhile(bar => DepthOf(bar.Bar) <= nearest).Max(bar => bar.Bar.Radius);
        return [.. bars.TakeWhile(bar => DepthOf(bar.Bar) <= nearest + thickness)];
    }

    /// <summary>How far a bar's centre lies behind the face, in mm.</summary>
    internal abstract double DepthOf(Bar bar);

    /// <summary>The distance from the bar's centre to the surface that covers it, in mm.</summary>
    internal virtual double AxisCoverOf(Bar bar) => DepthOf(bar);

    /// <summary>The share of a bar that serves this face rather than the opposite one.</summary>
    internal virtual double ShareOf(Bar bar, bool isOuter) => 1;

    /// <summary>The concrete within a depth of the face that these bars serve.</summary>
    internal abstract Area ConcreteWithin(double depth, Bar[] bars);

    /// <summary>The widest gap between these bars, or the width of face for each if that is more.</summary>
    internal abstract Length Spacing(double depth, Bar[] bars);

    private protected virtual bool Faces(Bar bar) => true;

    private protected virtual bool Counts(Bar bar, double depth) => DepthOf(bar) <= depth;

    private BarState[] OfOneKind()
    {
        BarState[] ordinary = [.. Stretched.Where(bar => bar.Bar.InitialStrain >= 0)];
        bool areNear = ordinary.Length > 0 && DepthOf(ordinary[0].Bar)
            <= Math.Min(BesideTendons * DepthOf(Stretched[0].Bar), DeepestBars * Height.Millimetres) + Level;
        return areNear || ordinary.Length == Stretched.Length ? ordinary : [.. Stretched.Except(ordinary)];
    }
}
