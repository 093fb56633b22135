namespace RcPlatform.Methods;

/// <summary>The thin wall under its torsion, and what it resists before it cracks.</summary>
internal sealed class LoadedWall
{
    public LoadedWall(Calculation sheet, ShearBasis basis, Moment torsion)
    {
        var (wall, clauses) = (basis.Member.Wall, basis.Clauses);
        if (basis.Member.IsFlanged)
        {
            sheet.Note("Only the web takes torsion.");
        }

        T = sheet.Given("T_Ed", torsion.Abs(), "torsion");
        sheet.Given("A_T", wall.Area, "area that takes it, with any holes");
        sheet.Given("u", wall.Perimeter, "its outer perimeter");
        Tef = sheet.Given("t_ef", wall.Thickness, "wall: AT/u, at least twice the bars' axis distance", clauses.TorsionWall);
        Ak = sheet.Given("A_k", wall.EnclosedArea, "area inside its centre line", clauses.TorsionWall);
        if (wall.IsNearlySolidRectangle)
        {
            var fctd = sheet.Given("f_ctd", basis.Concrete.Fctd, "design tensile strength");
            TRdc = sheet.Let("T_Rd,c", 2 * Ak * Tef * fctd, Unit.kNm, "torsion that cracks the wall", clauses.TorsionCracking);
        }
    }

    public Term T { get; }

    public Term Tef { get; }

    public Term Ak { get; }

    /// <summary>Null for a section that is not solid and nearly rectangular: there only links carry torsion.</summary>
    public Term? TRdc { get; }
}
