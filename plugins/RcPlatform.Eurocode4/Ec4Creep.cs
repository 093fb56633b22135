namespace RcPlatform.Methods;

/// <summary>The conditions for the creep of a concrete that states no coefficient. The defaults are the paper's.</summary>
public sealed record Ec4Creep
{
    private static readonly Ec4Creep Usual = new();

    /// <summary>Your own φ, in place of the concrete's.</summary>
    public double? Coefficient
    {
        get;
        init => field = value is { } given ? Require.NotNegative(given, nameof(Coefficient)) : null;
    }

    /// <summary>The relative humidity in per cent: 50 indoors (the default), 80 outdoors.</summary>
    public double Humidity { get; init => field = Require.Between(value, 1, 100, nameof(Humidity)); } = 50;

    /// <summary>t₀, the concrete's age in days when it is loaded.</summary>
    public double AgeAtLoading { get; init => field = Require.Positive(value, nameof(AgeAtLoading)); } = 28;

    /// <summary>t, its age in days at the time considered; infinity for the final creep.</summary>
    public double Age { get; init => field = Require.Between(value, 1, double.PositiveInfinity, nameof(Age)); } = 2550;

    /// <summary>The coefficient or the conditions, in words.</summary>
    public override string ToString() => Coefficient is { } given
        ? $"φ = {Notation.Number(given)}"
        : $"humidity {Notation.Number(Humidity)} %, from {Notation.Number(AgeAtLoading)} to {Unit.Days.Format(Age)}";

    /// <summary>Ec,eff, 6.7.3.3(4), for the section as drawn: cover that is not counted still slows the drying.</summary>
    internal Term EffectiveModulus(Composite section, double permanentShare, Calculation sheet)
    {
        sheet.Heading("Creep");
        var Ecm = sheet.Given("E_cm", section.Concrete.Ecm, "modulus of the concrete");
        var share = sheet.Given("k_G", permanentShare, "permanent share of the axial force, NG,Ed/NEd");
        WarnOfUnused(section.Concrete, permanentShare, sheet);
        var phi = Coefficient is { } given ? sheet.Given("φ_t", given, "creep coefficient")
            : section.Concrete.StatedCreep is { } stated ? sheet.Given("φ_t", stated, "creep coefficient of the concrete")
            : permanentShare == 0 ? sheet.Given("φ_t", 0, "no permanent load, so no creep")
            : AskConcrete(section, sheet);
        if (!double.IsFinite(phi.Value) || phi < 0)
        {
            throw new NotCoveredException(
                $"{section.Concrete.Name} gives a creep coefficient of {Notation.Number(phi.Value)}, which cannot be right.");
        }

        return sheet.Let("E_c,eff", Ecm / (1 + phi * share), Unit.MPa, "effective modulus", "6.7.3.3(4)");
    }

    private static Term NotionalSize(Composite section, Calculation sheet)
    {
        if (section.Profile.Form is ShapeForm.Ring ring)
        {
            return sheet.Given("d_c", ring.Diameter - 2 * ring.Thickness, "diameter of the core") / 2;
        }

        var size = section.Outline.Bounds;
        var (width, depth) = section.Profile.Form is ShapeForm.Box box
            ? (box.Width - 2 * box.WebThickness, box.Height - 2 * box.FlangeThickness)
            : (size.Width, size.Height);
        var bc = sheet.Given("b_c", width, "width of the concrete");
        var hc = sheet.Given("h_c", depth, "its depth");
        var u = sheet.Let(
            "u", section.Casing == Casing.PartiallyEncased ? 2 * hc + 0.5 * bc : 2 * (bc + hc), Unit.mm, "drying perimeter");
        return 2 * bc * hc / u;
    }

    private void WarnOfUnused(IConcrete concrete, double permanentShare, Calculation sheet)
    {
        if (Coefficient is { } given && concrete.StatedCreep is { } stated && stated != given)
        {
            sheet.Warn($"The concrete's creep coefficient, {Notation.Number(stated)}, is not used: the column has its own.");
        }

        bool hasConditions = (Humidity, AgeAtLoading, Age) != (Usual.Humidity, Usual.AgeAtLoading, Usual.Age);
        if (hasConditions && (Coefficient ?? concrete.StatedCreep) is not null)
        {
            sheet.Warn("The humidity and the ages in Creep are not used, since a creep coefficient is given.");
        }
        else if (permanentShare == 0 && (hasConditions || Coefficient is not null))
        {
            sheet.Warn("Creep is not used, since PermanentShare is 0.");
        }
    }

    private Term AskConcrete(Composite section, Calculation sheet)
    {
        var concrete = section.Concrete as ICreep ?? throw new NotCoveredException(
            $"{section.Concrete.Name} does not state its creep. Use Ec2.Concrete, or Creep = new() {{ Coefficient = … }}.");
        if (section.Casing == Casing.Filled)
        {
            sheet.Note("The core is taken to dry as if it had no tube, which overstates its creep.");
        }

        var h0 = sheet.Let("h_0", NotionalSize(section, sheet), Unit.mm, "notional size");
        return concrete.Creep(sheet, h0.As<Length>(), Humidity, AgeAtLoading, Age);
    }
}
