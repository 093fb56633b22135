namespace RcPlatform;

/// <summary>Writes results: one line for each row and check.</summary>
internal sealed class ResultWriter(SheetWriter sheet, UnitSystem units)
{
    private const int ShearColumns = 3;

    private readonly Unit _force = units.For(Unit.kN), _moment = units.For(Unit.kNm);
    private IReadOnlyList<string> _warnings = [];
    private string _warningsText = "";
    private int _width;

    public void Write(RowJob job, RowResult[] results)
    {
        if (_width == 0)
        {
            Begin(job);
        }

        foreach (var result in results)
        {
            var (row, forces) = (result.Row, result.Row.Forces);

            // Rounding must not make a failure read 1.
            double utilisation = Math.Max(Math.Round(result.Utilisation, 4), result.Verdict == Verdict.Fail ? 1.0001 : 0);
            ReadOnlySpan<SheetWriter.Cell> cells =
            [
                SheetWriter.Cell.NumberOf(row), row.Member, row.Case,
                In(forces.N, _force), In(forces.Mx, _moment), In(forces.My, _moment),
                result.Check.Name, utilisation, result.VerdictText,
                units.Convert(result.Governs), TextOf(result.Warnings),
                In(forces.Vx, _force), In(forces.Vy, _force), In(forces.T, _moment),
            ];
            sheet.WriteLine(cells[.._width]);
        }
    }

    private static double In<T>(T value, Unit unit) where T : struct, IQuantity<T> =>
        Math.Round(value.BaseValue / unit.Scale, 6) + 0.0;

    /// <summary>Shear and torsion stand last, so that the other columns have their places with or without them.</summary>
    private void Begin(RowJob first)
    {
        (string, double)[] columns =
        [
            ("Row", 8), ("Member", 14), ("Case", 14), ($"N (compression +) [{_force}]", 24), ($"Mx [{_moment}]", 11),
            ($"My [{_moment}]", 11), ("Check", 32), ("Utilisation", 11), ("Verdict", 13), ("Governs", 50), ("Warnings", 50),
            ($"Vx [{_force}]", 11), ($"Vy [{_force}]", 11), ($"T [{_moment}]", 11),
        ];
        bool hasShear = (Coverage.Present(first.Row.Forces) | (first.Member.Plan.Checks.Judges & ForceKinds.ShearAndTorsion)) != 0
            || first.Row.Source?.Table.Layouts.Any(layout => (layout.Columns.Vx ?? layout.Columns.Vy ?? layout.Columns.T) != null)
                == true;
        _width = columns.Length - (hasShear ? 0 : ShearColumns);
        sheet.Begin(columns[.._width]);
    }

    private string TextOf(IReadOnlyList<string> warnings)
    {
        if (warnings.Count == 0)
        {
            return "";
        }

        if (!warnings.SequenceEqual(_warnings))
        {
            (_warnings, _warningsText) = (warnings, units.Convert(string.Join(' ', warnings)));
        }

        return _warningsText;
    }
}
