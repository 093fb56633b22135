namespace RcPlatform;

public readonly partial struct Quantity
{
    /// <summary>A plain number.</summary>
    public static implicit operator Quantity(double number) => new(number, Dimension.None);

    /// <summary>The number, if the dimensions have cancelled.</summary>
    public static implicit operator double(Quantity value) => value.ValueAs(Dimension.None);

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Length value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Length(Quantity value) => value.As<Length>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Area value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Area(Quantity value) => value.As<Area>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(SectionModulus value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator SectionModulus(Quantity value) => value.As<SectionModulus>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(SecondMoment value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator SecondMoment(Quantity value) => value.As<SecondMoment>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Curvature value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Curvature(Quantity value) => value.As<Curvature>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Force value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Force(Quantity value) => value.As<Force>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Moment value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Moment(Quantity value) => value.As<Moment>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Stiffness value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Stiffness(Quantity value) => value.As<Stiffness>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(LineLoad value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator LineLoad(Quantity value) => value.As<LineLoad>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(Stress value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator Stress(Quantity value) => value.As<Stress>();

    /// <summary>The same value.</summary>
    public static implicit operator Quantity(UnitWeight value) => Of(value);

    /// <summary>The same value, if it has this dimension.</summary>
    public static implicit operator UnitWeight(Quantity value) => value.As<UnitWeight>();
}
