using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>Guards that the plugin's checks share.</summary>
internal static class Options
{
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "") where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new InputException($"'{name}' must be one of {string.Join(", ", Enum.GetNames<T>())}, but it is {value}.");

    /// <summary>The section's concretes, which must all be those of SP 63.</summary>
    public static Sp63Concrete[] ConcretesOf(Section section) =>
    [
        .. section.Parts.Where(part => !part.IsSteel)
            .Select(part => part.Material as Sp63Concrete ?? throw new NotCoveredException(
                $"The methods of SP 63 need an SP 63 concrete, but the section has {part.Material.Name}. "
                + "Use Sp63.Concrete(\"B30\"), or Sp63.Concrete(RbSer, RbtSer, Eb) for your own values."))
            .Distinct(),
    ];
}
