using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>A column's imperfection and slenderness in each plane, and its moments by the chosen method.</summary>
internal sealed class SecondOrder : ISecondOrderMethod
{
    // The solver prepares each section once, and the rows of a table share it.
    private static readonly ConditionalWeakTable<Section, ConcurrentDictionary<double, Section>> AnalysedByCreep = [];

    private readonly MemberCode _code;
    private readonly IColumnOptions _options;
    private readonly MemberGeometry _member;
    private readonly ColumnBasis? _basis;

    public SecondOrder(Calculation sheet, MemberCode code, IColumnOptions options, MemberGeometry member, Forces forces)
    {
        (_code, _options, _member, Trials) = (code, options, member, new(code, member.Section));
        sheet.Heading("Slenderness");
        WarnOfUnused(sheet, options);
        if (forces.WithoutNoise(member.Section).N > default(Force))
        {
            _basis = new ColumnBasis(sheet, code, options, member, forces.N);
        }
    }

    public PairTrials Trials { get; }

    public Section Analysed => AnalysedByCreep.GetOrCreateValue(_member.Section).GetOrAdd(_basis!.Creep.Value, creep =>
        _member.Section.WithLaws(material => material is IConcrete
            ? _code.Concrete(material).AnalysisLaw(creep)
            : material.Law(Purpose.Ultimate)));

    public double Utilisation(Forces forces) => Trials.Utilisation(forces);

    public PlaneMoments? Moments(Calculation sheet, BucklingPlane plane)
    {
        var (basis, clauses, N) = (_basis!, _code.Clauses, _basis!.N);
        if (sheet.IsRecording)
        {
            sheet.Heading($"Bending about {plane.Axis}");
        }

        var l0 = sheet.Given(plane.Symbol("l_0"), plane.EffectiveLength, "effective length", unit: Unit.m);
        var M02 = sheet.Given(plane.Symbol("M_02"), plane.Moment, "larger end moment");
        var ei = sheet.Let(plane.Symbol("e_i"), basis.Inclination * l0 / 2, Unit.mm, "imperfection", clauses.Imperfection);
        var least = _code.LeastEccentricity(sheet, sheet.Named("h", plane.Section.Depth), basis.Length);
        var e0 = sheet.Let(plane.Symbol("e_0"), least, Unit.mm, "least eccentricity", clauses.LeastEccentricity);
        var lambda = sheet.Let(plane.Symbol("λ"), l0 / sheet.Named("i", plane.Section.Radius), Unit.None, "slenderness");

        // A sway column, or one that mainly its imperfection bends, has a uniform moment.
        bool isUniform = plane.EndMomentRatio == 1 || plane.EffectiveLength > plane.Length || M02 <= N * ei;
        var M01 = isUniform
            ? M02
            : sheet.Let(plane.Symbol("M_01"), plane.EndMomentRatio * M02, Unit.kNm, "the other end's moment");
        var rm = isUniform
            ? sheet.Given(plane.Symbol("r_m"), 1, WhyUniform(plane))
            : sheet.Let(plane.Symbol("r_m"), (M01 + N * ei) / (M02 + N * ei), Unit.None, "ratio of the end moments");
        var limit = sheet.Let(
            plane.Symbol("λ_lim"), SlendernessLimit(_options.SlendernessFactor, basis.A, basis.B, rm, basis.RelativeForce),
            Unit.None, "limit of slenderness", clauses.SlendernessLimit);

        var atEnds = new PlaneMoments(Max(M02 + N * ei, N * e0), M02)
        {
            Imperfection = (N * ei).As<Moment>(),
            Least = (N * e0).As<Moment>(),
        };
        bool isShort = lambda < limit;
        if (isShort)
        {
            sheet.Note("The column is short in this plane: second-order effects are left out.", clauses.SlendernessLimit);
        }

        if (isShort && _options.Kind != SecondOrderKind.General)
        {
            return atEnds;
        }

        var M0e = isUniform ? M02 : sheet.Let(
            plane.Symbol("M_0e"), Max(0.6 * M02 + 0.4 * M01, 0.4 * M02), Unit.kNm, "equivalent moment", clauses.EquivalentMoment);
        var M0 = sheet.Let(plane.Symbol("M_0"), M0e + N * ei, Unit.kNm, "first-order moment", clauses.EquivalentMoment);

        // A short plane does not bow, but its moment softens the section for the other.
        return isShort
            ? atEnds with { Bow = new Bow(M0, M0e, default) }
            : Slender(new SlenderPlane(sheet, basis, plane, l0, lambda, isUniform), M0, M0e, atEnds);
    }

    public static Term SlendernessLimit(double factor, Term A, Term B, Term rm, Term n) => factor * A * B * (1.7 - rm) / Sqrt(n);

    private static string WhyUniform(BucklingPlane plane) => plane switch
    {
        { EndMomentRatio: 1 } => "ratio of the end moments",
        _ when plane.EffectiveLength > plane.Length => "ratio of the end moments: uniform, since l0 exceeds l",
        _ => "ratio of the end moments: uniform, since the imperfection outweighs them",
    };

    private static void WarnOfUnused(Calculation sheet, IColumnOptions options)
    {
        if (options.Kind != SecondOrderKind.Curvature && options.CurvatureDivisor != IColumnOptions.UsualCurvatureDivisor)
        {
            sheet.Warn("CurvatureDivisor is not used: it belongs to the method of nominal curvature.");
        }

        if (options.Kind != SecondOrderKind.Stiffness && options.MomentShape != IColumnOptions.UsualMomentShape)
        {
            sheet.Warn("MomentShape is not used: it belongs to the method of nominal stiffness.");
        }
    }

    private PlaneMoments? Slender(SlenderPlane plane, Term M0, Term M0e, PlaneMoments atEnds)
    {
        PlaneMoments AtLeastAtEnds(Term imperfect, Term perfect) =>
            atEnds with { Imperfect = Max(imperfect, atEnds.Imperfect), Perfect = Max(perfect, atEnds.Perfect) };

        plane.Basis.RequireCreep();
        switch (_options.Kind)
        {
            case SecondOrderKind.Curvature:
                var M2 = plane.ByCurvature();
                return AtLeastAtEnds(M0 + M2, M0e + M2);
            case SecondOrderKind.Stiffness:
                return plane.ByStiffness() is { } factor ? AtLeastAtEnds(factor * M0, factor * M0e) : null;
            default:
                plane.Sheet.Note(
                    "A pinned column of length l0 bows under this uniform moment. The concrete follows the curve for analysis "
                    + "on design values, with its strains stretched by 1 + φef, and carries no tension.", _code.Clauses.General);
                return atEnds with { Bow = new Bow(M0, M0e, plane.Plane.EffectiveLength) };
        }
    }
}
