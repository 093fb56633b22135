namespace RcPlatform.HandFormulas;

/// <summary>
/// The products and quotients that have no type of their own. Scripts import this namespace. Other code does so by choice,
/// since a wrong dimension is then found when the line runs and no longer by the compiler.
/// </summary>
public static class Products
{
    extension(IQuantity)
    {
        /// <summary>The product.</summary>
        public static Quantity operator *(IQuantity a, IQuantity b) => Quantity.Of(a) * Quantity.Of(b);

        /// <summary>The quotient.</summary>
        public static Quantity operator /(IQuantity a, IQuantity b) => Quantity.Of(a) / Quantity.Of(b);

        /// <summary>The quotient.</summary>
        public static Quantity operator /(double a, IQuantity b) => a / Quantity.Of(b);
    }
}
