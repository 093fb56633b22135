namespace RcPlatform;

/// <summary>How a value, held in newtons, millimetres and radians, is shown.</summary>
public sealed partial class Unit
{
    private readonly Type? _kind;

    internal Unit(string symbol, double scale, Dimension dimension) => (Symbol, Scale, Dimension) = (symbol, scale, dimension);

    private Unit(string symbol, double scale, Type? kind = null)
        : this(symbol, scale, Dimension.Of(kind ?? typeof(double)).GetValueOrDefault()) => _kind = kind;

    /// <summary>A plain number.</summary>
    public static Unit None { get; } = new("", 1);

    /// <summary>A ratio shown in hundredths.</summary>
    public static Unit Percent { get; } = new("%", 1e-2);

    /// <summary>A strain shown in thousandths.</summary>
    public static Unit Permille { get; } = new("‰", 1e-3);

    /// <summary>An age, held and shown in days.</summary>
    public static Unit Days { get; } = new("days", 1);

    /// <summary>In millimetres.</summary>
    public static Unit mm { get; } = new("mm", 1, typeof(Length));

    /// <summary>In centimetres.</summary>
    public static Unit cm { get; } = new("cm", 10, typeof(Length));

    /// <summary>In metres.</summary>
    public static Unit m { get; } = new("m", 1e3, typeof(Length));

    /// <summary>In square millimetres.</summary>
    public static Unit mm2 { get; } = new("mm²", 1, typeof(Area));

    /// <summary>In square centimetres.</summary>
    public static Unit cm2 { get; } = new("cm²", 1e2, typeof(Area));

    /// <summary>In square metres.</summary>
    public static Unit m2 { get; } = new("m²", 1e6, typeof(Area));

    /// <summary>In cubic millimetres.</summary>
    public static Unit mm3 { get; } = new("mm³", 1, typeof(SectionModulus));

    /// <summary>In cubic centimetres.</summary>
    public static Unit cm3 { get; } = new("cm³", 1e3, typeof(SectionModulus));

    /// <summary>In mm⁴.</summary>
    public static Unit mm4 { get; } = new("mm⁴", 1, typeof(SecondMoment));

    /// <summary>In cm⁴.</summary>
    public static Unit cm4 { get; } = new("cm⁴", 1e4, typeof(SecondMoment));

    /// <summary>In newtons.</summary>
    public static Unit N { get; } = new("N", 1, typeof(Force));

    /// <summary>In kilonewtons.</summary>
    public static Unit kN { get; } = new("kN", 1e3, typeof(Force));

    /// <summary>In meganewtons.</summary>
    public static Unit MN { get; } = new("MN", 1e6, typeof(Force));

    /// <summary>In newton millimetres.</summary>
    public static Unit Nmm { get; } = new("Nmm", 1, typeof(Moment));

    /// <summary>In kilonewton metres.</summary>
    public static Unit kNm { get; } = new("kNm", 1e6, typeof(Moment));

    /// <summary>In meganewton metres.</summary>
    public static Unit MNm { get; } = new("MNm", 1e9, typeof(Moment));

    /// <summary>In kilopascals.</summary>
    public static Unit kPa { get; } = new("kPa", 1e-3, typeof(Stress));

    /// <summary>In megapascals.</summary>
    public static Unit MPa { get; } = new("MPa", 1, typeof(Stress));

    /// <summary>In gigapascals.</summary>
    public static Unit GPa { get; } = new("GPa", 1e3, typeof(Stress));

    /// <summary>In 1/mm.</summary>
    public static Unit perMm { get; } = new("1/mm", 1, typeof(Curvature));

    /// <summary>In 1/m.</summary>
    public static Unit perM { get; } = new("1/m", 1e-3, typeof(Curvature));

    /// <summary>In kilonewtons per metre.</summary>
    public static Unit kNperM { get; } = new("kN/m", 1, typeof(LineLoad));

    /// <summary>In kNm².</summary>
    public static Unit kNm2 { get; } = new("kNm²", 1e9, typeof(Stiffness));

    /// <summary>In cubic metres.</summary>
    public static Unit m3 { get; } = new("m³", 1e9, typeof(SectionModulus));

    /// <summary>In m⁴.</summary>
    public static Unit m4 { get; } = new("m⁴", 1e12, typeof(SecondMoment));

    /// <summary>In tonnes-force.</summary>
    public static Unit tf { get; } = new("tf", 9806.65, typeof(Force));

    /// <summary>In kilonewtons per square metre.</summary>
    public static Unit kNperM2 { get; } = new("kN/m²", 1e-3, typeof(Stress));

    /// <summary>In kilonewtons per cubic metre.</summary>
    public static Unit kNperM3 { get; } = new("kN/m³", 1e-6, typeof(UnitWeight));

    /// <summary>In square millimetres of bars per metre.</summary>
    public static Unit mm2PerM { get; } = new("mm²/m", 1e-3, typeof(Length));

    /// <summary>In radians.</summary>
    public static Unit rad { get; } = new("rad", 1, typeof(Angle));

    /// <summary>In degrees.</summary>
    public static Unit deg { get; } = new("°", Math.PI / 180, typeof(Angle));

    /// <summary>What is printed after the number; empty for a plain number.</summary>
    public string Symbol { get; }

    /// <summary>One of this unit in newtons, millimetres and radians.</summary>
    public double Scale { get; }

    /// <summary>What the unit measures.</summary>
    public Dimension Dimension { get; }

    /// <summary>A value in newtons, millimetres and radians, rounded and shown in this unit.</summary>
    public string Format(double baseValue) => Append(Notation.Number(baseValue / Scale));

    /// <inheritdoc/>
    public override string ToString() => Symbol;

    /// <summary>This unit, if it measures <typeparamref name="T"/>: a force is never shown or read as a moment.</summary>
    /// <param name="symbol">The value's name, for the error.</param>
    public Unit Of<T>(string symbol) where T : struct, IQuantity<T> =>
        _kind == typeof(T)
            ? this
            : throw new InputException($"'{symbol}' in '{Symbol}' is not a {typeof(T).Name}.");

    internal string Append(string number) => this == None || this == deg ? number + Symbol : $"{number} {Symbol}";
}
