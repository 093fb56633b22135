namespace RcPlatform.Methods;

/// <summary>
/// Whether service forces crack a section, to SP 63.13330, 8.2.8 to 8.2.14. The utilisation is M/Mcrc at the given axial
/// force, and in tension at least N/Ncrc. The step <c>M_crc</c> holds the cracking moment.
/// </summary>
/// <param name="method">How the cracking moment is found.</param>
public sealed class Sp63Cracking(CrackingMethod method) : IDesignCheck
{
    /// <summary>The check with the bilinear deformation model, which is the closest to the paper's tests.</summary>
    public Sp63Cracking() : this(CrackingMethod.Bilinear)
    {
    }

    /// <summary>How the cracking moment is found.</summary>
    public CrackingMethod Method { get; } = Require.Defined(method);

    /// <summary>Wpl/Wred for the elastic-plastic modulus; by default 1.3 where 8.2.11 allows it, and otherwise 1.</summary>
    public double? PlasticFactor
    {
        get;
        init => field = value is not { } given ? null
            : Method == CrackingMethod.ElasticPlastic ? Require.Between(given, 1, 2, nameof(PlasticFactor))
            : throw new InputException($"'{nameof(PlasticFactor)}' is for ElasticPlastic, but the method is {Method}.");
    }

    /// <inheritdoc/>
    public string Name => $"Cracking to SP 63.13330, {Title}";

    /// <summary>Whether the modulus is taken across the real neutral axis, which serves a moment in any direction.</summary>
    internal bool TakesSkewMoments { get; init; }

    internal string Title =>
        Method == CrackingMethod.ElasticPlastic ? "elastic-plastic modulus" : $"{Diagrams.Word(Diagram)} model";

    private Sp63Diagram Diagram => Method == CrackingMethod.Trilinear ? Sp63Diagram.Trilinear : Sp63Diagram.Bilinear;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        sheet.WarnOfUnusedLaws(section);
        sheet.WarnOfMixedCodes("cracking moment", "SP 63.13330", section);
        forces = forces.WithoutNoise(section);
        Work(section, forces, sheet, judge: true);

        // M/Mcrc alone would fall to nothing with the moment, however near the tension is to cracking the section.
        if (forces.N < default(Force) && forces.M != default
            && Work(section, new Forces(forces.N), Calculation.Unrecorded(), judge: false) is { Utilisation.Value: < 1 } tie)
        {
            sheet.Criterion(
                "η_N", sheet.Found("n_crc", tie.Utilisation.Value, "N/Ncrc, without the moment"), tie.Governs, "8.2.13");
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Title;

    /// <summary>The onset that decides. It becomes a criterion only if <paramref name="judge"/>.</summary>
    internal Onset Work(Section section, Forces forces, Calculation sheet, bool judge)
    {
        Onset Stated(Onset onset, string symbol)
        {
            if (judge)
            {
                onset.Judge(sheet, symbol, "8.2.4");
            }

            return onset;
        }

        Sp63Concrete.AllOf(section);
        if (Method != CrackingMethod.ElasticPlastic)
        {
            return Stated(DeformationModel.Find(section, forces, Diagram, sheet), "η");
        }

        if (!TakesSkewMoments && ElasticPlasticModulus.IsSkew(section, forces))
        {
            throw new NotCoveredException(
                "The elastic-plastic modulus covers bending about one of the section's axes, but this moment is skew. "
                + "Use CrackingMethod.Bilinear or CrackingMethod.Trilinear.");
        }

        var own = Stated(ElasticPlasticModulus.Find(section, forces, PlasticFactor, TakesSkewMoments, sheet), "η");
        var general = Stated(DeformationModel.Beside(section, forces, sheet), "η_gen");
        return general.Utilisation > own.Utilisation ? general : own;
    }
}
