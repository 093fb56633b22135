namespace RcPlatform.Methods;

/// <summary>Each formula states its constant in both editions, as the code prints it. None is converted.</summary>
internal static class Editions
{
    extension(AciEdition edition)
    {
        /// <summary>The unit of f'c under a root.</summary>
        public Unit StressUnit => edition.Either(Unit.psi, Unit.MPa);

        public Unit LengthUnit => edition.Either(Unit.inch, Unit.mm);

        public T Either<T>(T inchPound, T metric) => edition == AciEdition.Metric ? metric : inchPound;

        /// <summary>√f'c, which the code takes as a stress.</summary>
        public Stress Root(Stress strength) =>
            Math.Sqrt(strength.Megapascals / edition.StressUnit.Scale) * edition.StressUnit.Scale.MPa;

        /// <summary>√f'c, with its step.</summary>
        public Term Root(Calculation sheet, Term strength, string symbol = "√f'_c") =>
            sheet.Empirical(symbol, Term.Sqrt(strength.In(edition.StressUnit)), edition.StressUnit, "its root, as a stress");

        /// <summary>The most √f'c that shear, torsion and development may count on.</summary>
        public Stress GreatestRoot => edition.Either(100.psi, 8.3.MPa);
    }
}
