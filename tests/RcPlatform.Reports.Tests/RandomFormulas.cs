using static RcPlatform.Term;

namespace RcPlatform.Reports.Tests;

/// <summary>Seeded formulas of every operation, in clashing units, many of them wider than a page.</summary>
internal static class RandomFormulas
{
    private static readonly Unit[] Units =
    [
        Unit.None, Unit.Permille, Unit.Percent, Unit.mm, Unit.m, Unit.cm2,
        Unit.kN, Unit.kNm, Unit.MPa, Unit.GPa, Unit.perM, Unit.psi, Unit.kipFt, Unit.deg,
    ];

    public static CheckResult Result(int count, int depth) => Sample.Result(sheet =>
    {
        var random = new Random(4);
        Term Given(Unit unit, int i) =>
            sheet.Given($"{"abcdEFGHκλμνpq"[i]}_Ed,{i}", (random.NextDouble() - 0.3) * 90 * unit.Scale, unit: unit);
        Term[] given = [.. Units.Select(Given)];

        Term Next(int levels) => random.Next(levels == 0 ? 0 : 2, levels == 0 ? 2 : 16) switch
        {
            0 or 1 => given[random.Next(given.Length)],
            2 or 3 => Next(levels - 1) + Next(levels - 1),
            4 or 5 => Next(levels - 1) - Next(levels - 1),
            6 or 7 => Next(levels - 1) * Next(levels - 1),
            8 or 9 => Next(levels - 1) / Next(levels - 1),
            10 => -Next(levels - 1),
            11 => Pow(Next(levels - 1), 2),
            12 => Sqrt(Abs(Next(levels - 1))),
            13 => Min(Next(levels - 1), Max(0, Next(levels - 1)), sheet.Constant(2.5.kN)),
            14 => Pow(Abs(Next(levels - 1)), sheet.Fraction(2, 3)) * sheet.Pi,
            _ => Sin(given[^1]) * Next(levels - 1) + Exp(given[1]) * Ln(Abs(Next(levels - 1))) - Cos(given[^1]) / Tan(given[^1]),
        };

        var formulas = Enumerable.Range(0, int.MaxValue).Select(_ => Next(random.Next(1, depth + 1)));
        foreach (var formula in formulas.Where(formula => Math.Abs(formula.Value) is > 1e-9 and < 1e30).Take(count))
        {
            // A formula whose dimensions agree gets a unit of its kind, so that it can be turned to other units.
            var fitting = Units.Where(unit => unit.Dimension == formula.Dimension).ToArray();
            var choices = fitting.Length > 0 ? fitting : Units;
            sheet.Let("y", formula, choices[random.Next(choices.Length)], "a formula of no meaning", "A.1 (2)");
        }

        sheet.Criterion("η", 0.5, "nothing");
    });
}
