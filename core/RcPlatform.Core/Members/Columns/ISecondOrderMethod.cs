namespace RcPlatform;

/// <summary>A code's part in finding a column's design moments. The core forms the pairs, and tries the other senses.</summary>
public interface ISecondOrderMethod
{
    /// <summary>The section with the laws for integrating curvature, where a plane's moments have a <see cref="Bow"/>.</summary>
    Section? Analysed => null;

    /// <summary>
    /// The design moments in one plane of a compressed column, or null once the sheet has failed it for buckling.
    /// </summary>
    PlaneMoments? Moments(Calculation sheet, BucklingPlane plane);

    /// <summary>The section's utilisation under N, Mx and My, which tells the worst pair.</summary>
    double Utilisation(Forces forces);
}

/// <summary>The design moments in one plane, in the sense of <see cref="BucklingPlane.Moment"/>.</summary>
/// <param name="Imperfect">With the imperfection and the least moment.</param>
/// <param name="Perfect">Without them, while they act in the other plane. It keeps the second-order effects.</param>
public readonly record struct PlaneMoments(Term Imperfect, Term Perfect)
{
    /// <summary>The first-order moment that the imperfection adds, which may turn a small moment round.</summary>
    public Moment Imperfection { get; init; }

    /// <summary>The least moment, which may act in either sense.</summary>
    public Moment Least { get; init; }

    /// <summary>For a method that integrates curvature. The moments above are then what holds at the column's ends.</summary>
    public Bow? Bow { get; init; }
}

/// <summary>What bows a pinned column in one plane: a uniform first-order moment.</summary>
/// <param name="Imperfect">The moment with the imperfection.</param>
/// <param name="Perfect">The moment without it.</param>
/// <param name="Length">The length that bows; zero in a plane that is not slender.</param>
public readonly record struct Bow(Term Imperfect, Term Perfect, Length Length);
