namespace RcPlatform.Methods;

/// <summary>The ratios of a section in which links are not counted.</summary>
internal readonly struct ConcreteAlone
{
    private readonly Term _cracking, _crushing;
    private readonly string _description, _clause, _crushingClause;

    public ConcreteAlone(LoadedWeb[] webs, LoadedWall? wall, MemberClauses clauses)
    {
        var (cracking, crushing) = (new RatioSum(), new RatioSum());
        foreach (var web in webs)
        {
            cracking = cracking.Across(web.V / web.VRdc);
            crushing = crushing.Plus(web.V / web.Crushing);
        }

        (_cracking, _crushing) = (wall is null ? cracking.Value : cracking.Plus(wall.T / (wall.TRdc ?? 0)).Value, crushing.Value);
        (_clause, _crushingClause) =
            (wall is null ? clauses.ConcreteShear : clauses.TorsionCracking, clauses.CrushingWithoutLinks);
        _description = wall is null ? "the concrete alone, in shear" : "the concrete alone, in shear and torsion";
    }

    /// <summary>Infinite where the concrete alone resists nothing.</summary>
    public double Ratio => Math.Max(_cracking.Value, _crushing.Value);

    public void Judge(Calculation sheet)
    {
        sheet.Criterion("η_c", _cracking, _description, _clause);
        if (_crushing > _cracking)
        {
            sheet.Criterion("η_max", _crushing, "crushing of the struts", _crushingClause);
        }
    }

    /// <summary>For a section whose links resist more.</summary>
    public void Show(Calculation sheet)
    {
        if (double.IsFinite(_cracking.Value))
        {
            sheet.Let("η_c", _cracking, Unit.None, "the concrete alone: not added, since the links resist more", _clause);
        }
    }
}
