namespace RcPlatform;

/// <summary>A concrete that states its creep, so that one code's check can ask another code's concrete for it.</summary>
public interface ICreep
{
    /// <summary>The creep coefficient φ(t, t₀), with its working on the sheet.</summary>
    /// <param name="sheet">The check's sheet, or <see cref="Calculation.Unrecorded"/>.</param>
    /// <param name="notionalSize">h₀ = 2·Ac/u, for the drying perimeter u.</param>
    /// <param name="humidity">The relative humidity, in per cent.</param>
    /// <param name="ageAtLoading">t₀, in days.</param>
    /// <param name="age">t, in days.</param>
    Term Creep(Calculation sheet, Length notionalSize, double humidity, double ageAtLoading, double age);
}
