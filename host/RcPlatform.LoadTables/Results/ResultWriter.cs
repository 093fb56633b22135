namespace RcPlatform;

/// <summary>Writes results: one line for each row and check.</summary>
internal sealed class ResultWriter(SheetWriter sheet, UnitSystem units)
{
    private const int ShearColumns = 3;

    private readonly Unit _force = units.For(Unit.kN), _moment = units.For(Unit.kNm);
    private readonly RecentTexts<string> _governsInUnits = new(units.Convert), _warningsInUnits = new(units.Convert);
    private readonly RecentTexts<RecentTexts<string>> _joined = new(first => new(second => $"{first} {second}"));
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
                _governsInUnits[result.Governs], TextOf(result.Warnings),
                IfRead(row, ForceKinds.Vx, In(forces.Vx, _force)), IfRead(row, ForceKinds.Vy, In(forces.Vy, _force)),
                IfRead(row, ForceKinds.T, In(forces.T, _moment)),
            ];
            sheet.WriteLine(cells[.._width]);
        }
    }

    private static double In<T>(T value, Unit unit) where T : struct, IQuantity<T> =>
        Math.Round(value.BaseValue / unit.Scale, 6) + 0.0;

    /// <summary>A force whose cell was left out is not known to be zero.</summary>
    private static SheetWriter.Cell IfRead(LoadRow row, ForceKinds kind, double value) =>
        value == 0 && (row.Unread & kind) != 0 ? default(SheetWriter.Cell) : value;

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
        string text = "";
        for (int i = 0; i < warnings.Count; i++)
        {
            text = i == 0 ? warnings[i] : _joined[text][warnings[i]];
        }

        return _warningsInUnits[text];
    }
}
