namespace RcPlatform;

// A Quantity converts to every kind, so in Length * Quantity each of Length's own products would fit. These fit better.
public readonly partial struct Quantity
{
    /// <summary>The product.</summary>
    public static Quantity operator *(Length a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Area a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(SectionModulus a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(SecondMoment a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Curvature a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Force a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Moment a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Stiffness a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(LineLoad a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Stress a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(UnitWeight a, Quantity b) => Of(a) * b;

    /// <summary>The product.</summary>
    public static Quantity operator *(Quantity a, Length b) => a * Of(b);

    /// <summary>The product.</summary>
    public static Quantity operator *(Quantity a, Area b) => a * Of(b);

    /// <summary>The product.</summary>
    public static Quantity operator *(Quantity a, UnitWeight b) => a * Of(b);

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Length a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Area a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(SectionModulus a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(SecondMoment a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Force a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Moment a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Stiffness a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(LineLoad a, Quantity b) => Of(a) / b;

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Quantity a, Length b) => a / Of(b);

    /// <summary>The quotient.</summary>
    public static Quantity operator /(Quantity a, Curvature b) => a / Of(b);
}
