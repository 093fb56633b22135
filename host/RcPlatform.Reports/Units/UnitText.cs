namespace RcPlatform;

/// <summary>Values as a page or a drawing prints them in a system of units.</summary>
internal static class UnitText
{
    /// <summary>Decimals that keep any real size and drop the arithmetic's last bits.</summary>
    private const int LengthDecimals = 4;

    extension(UnitSystem units)
    {
        /// <summary>The unit of sizes and coordinates.</summary>
        public Unit LengthUnit => units.For(Unit.mm);

        public string Text(IQuantity quantity) => Numeral.Text(quantity.BaseValue, units.For(quantity));

        /// <summary>A coordinate or a size, without its unit.</summary>
        public string Size(Length length, int digits = Numeral.UsualDigits) =>
            Numeral.Of(Math.Round(length.Millimetres / units.LengthUnit.Scale, LengthDecimals), digits).ToString();

        /// <summary>A table's cell or a setting's value.</summary>
        public string Cell(object? value) => value switch
        {
            double number => Numeral.Of(number).ToString(),
            IQuantity quantity => units.Text(quantity),
            _ => Table.Text(value),
        };
    }
}
