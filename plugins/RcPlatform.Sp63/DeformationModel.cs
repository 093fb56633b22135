using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>The cracking moment, with the extreme tension fibre at εbt2: 8.2.14, the paper's (9) to (24).</summary>
internal static class DeformationModel
{
    private const string Clause = "8.2.14";

    private static readonly ConditionalWeakTable<Section, Section?[]> Prepared = [];

    /// <summary>Works the model on the sheet, step by step.</summary>
    public static Onset Find(Section section, Forces forces, Sp63Diagram diagram, Calculation sheet)
    {
        sheet.Heading($"Cracking by the {Diagrams.Word(diagram)} deformation model");
        if (sheet.IsRecording)
        {
            ListDiagrams(section, diagram, sheet);
        }

        return Find(section, forces, diagram, sheet, isBeside: false);
    }

    /// <summary>Gives only the result, to stand beside that of the elastic-plastic modulus.</summary>
    public static Onset Beside(Section section, Forces forces, Calculation sheet)
    {
        sheet.Heading("The same by the trilinear deformation model");
        return Find(section, forces, Sp63Diagram.Trilinear, sheet, isBeside: true);
    }

    private static Onset Find(Section section, Forces forces, Sp63Diagram diagram, Calculation sheet, bool isBeside)
    {
        string suffix = isBeside ? ",gen" : "";
        var uncracked = Uncracked(section, diagram);
        var N = sheet.Given("N", forces.N, "axial force, compression positive");
        var limit = uncracked.Resistance(forces.N, forces.Direction);
        bool Carries(Forces load) => uncracked.Solve(load).Outcome == Outcome.Equilibrium;

        if (limit is null || (forces.M == default && forces.N < 0.kN))
        {
            // Proportional growth starts from the unloaded section, so that must be whole.
            var axial = Carries(default) ? uncracked.Resistance(new Forces(forces.N)) : null;
            if (axial is null || forces.N >= 0.kN)
            {
                return axial is null || IsCrack(axial)
                    ? Onset.Failure(Onset.CracksAlone)
                    : Onset.Failure("the axial force crushes the section") with { IsCrushing = true };
            }

            var Ncrc = sheet.Found($"N_crc{suffix}", axial.State.Forces.N, "cracking force in axial tension", Clause);
            return Onset.Tie(forces, N / Ncrc, axial.State);
        }

        var M = sheet.Given("M", forces.M, "moment in service");
        bool startsStressed = forces.N != default || section.HasInitialStrain();
        if (startsStressed && forces.M < limit.State.Forces.M && !Carries(forces))
        {
            return Onset.OtherFace;
        }

        if (!IsCrack(limit))
        {
            var Mult = sheet.Found($"M_ult{suffix}", limit.State.Forces.M, "greatest uncracked moment", Clause);
            return new Onset(M / Mult, $"{limit.Description}, which comes before any crack", null) { IsCrushing = true };
        }

        var Mcrc = sheet.IsRecording && !isBeside
            ? Describe(limit.State, forces, sheet)
            : sheet.Found($"M_crc{suffix}", limit.State.Forces.M, "cracking moment", Clause);
        return new Onset(M / Mcrc, $"cracking by the {Diagrams.Word(diagram)} model", limit.State);
    }

    private static bool IsCrack(LimitState limit) => limit is { Kind: LimitKind.Tension, Material: Sp63Concrete };

    private static Section Uncracked(Section section, Sp63Diagram diagram) =>
        Prepared.GetValue(section, _ => new Section?[2])[(int)diagram] ??= section.WithLaws(material =>
            material is Sp63Concrete concrete ? concrete.UncrackedLaw(diagram) : material.Law(Purpose.ShortTerm));

    private static void ListDiagrams(Section section, Sp63Diagram diagram, Calculation sheet)
    {
        foreach (var concrete in Sp63Concrete.AllOf(section))
        {
            sheet.Given("R_b,ser", concrete.RbSer, $"compressive strength of {concrete.Name}");
            sheet.Given("R_bt,ser", concrete.RbtSer, "its tensile strength");
            if (diagram == Sp63Diagram.Trilinear)
            {
                sheet.Given("E_b", concrete.Eb, "its initial modulus");
            }

            sheet.Given("ε_bt2", concrete.ShortTermStrains.Bt2, "the strain at which it cracks", "6.1.22", Unit.Permille);
            sheet.Show(() => Charts.Law(concrete.UncrackedLaw(diagram)));
        }
    }

    private static Term Describe(SectionState state, Forces forces, Calculation sheet)
    {
        var (direction, gross) = (forces.Direction, state.Section.Gross);
        if (state.NeutralAxis is { } axis)
        {
            sheet.Found("x", axis.Depth, "compressed depth, from equilibrium", "(13), (21)");
        }

        PartState[] concretes = [.. state.Parts.Where(part => !part.Part.IsSteel)];
        sheet.Found("ε_b", concretes.Max(part => part.MaxStrain), "greatest concrete strain", unit: Unit.Permille);
        sheet.Show(() => new SectionFigure("Strains and stresses just before cracking", state));

        // The paper takes the shares about the neutral axis. They add up there only if N is zero.
        var curvature = state.Plane.Kx * direction.Cos + state.Plane.Ky * direction.Sin;
        var (pivot, about) = forces.N == default && state.NeutralAxis is not null
            ? (-state.Plane.E0 / curvature, "the neutral axis")
            : (default, "the centroid");
        Moment Share(Forces share) => share.MomentTowards(direction) - share.N * pivot;

        var concrete = concretes.Sum(part => Share(part.Forces));
        var steel = state.Parts.Where(part => part.Part.IsSteel).Sum(part => Share(part.Forces)) + state.Bars.Sum(bar =>
            Share(new Forces(bar.Force, bar.Force * (bar.Bar.Y - gross.CentroidY), bar.Force * (bar.Bar.X - gross.CentroidX))));
        var Ms = sheet.Found("M_crc,s", steel, $"the bars' and the steel's moment about {about}", "(14), (22)");
        var Mb = sheet.Found("M_crc,b", concrete, $"the concrete's moment about {about}", "(15), (23)");
        return sheet.Let("M_crc", Ms + Mb, Unit.kNm, "cracking moment", "(16), (24)");
    }
}
