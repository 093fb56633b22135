namespace RcPlatform;

/// <summary>A model of the width of cracks. Immutable and safe to share between threads.</summary>
public interface ICrackWidth
{
    /// <summary>The model's source, such as "EN 1992-1-1".</summary>
    string Name { get; }

    /// <summary>
    /// The model's code, spelt as <see cref="IMaterial.DesignCode"/> is, or null. Other codes' materials get a warning.
    /// </summary>
    string? DesignCode => null;

    /// <summary>The width of the widest cracks, with its working on the sheet. See <see cref="StretchedFaces"/>.</summary>
    /// <param name="sheet">The check's sheet, or <see cref="Calculation.Unrecorded"/>.</param>
    /// <param name="cracked">The cracked section in service, which gives the tension zone and the bars in it.</param>
    /// <param name="barStress">The most stretched bar's tension, as a positive number. A method may have its own value.</param>
    /// <param name="duration">How long the forces act.</param>
    /// <exception cref="NotCoveredException">The model does not hold for this section.</exception>
    Term CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration);
}
