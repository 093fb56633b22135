using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>Puts a message at a place in a script.</summary>
internal static class Places
{
    public static HostDiagnostic Say(this Location location, bool isError, string id, string message)
    {
        var place = location.GetLineSpan();
        var (start, end) = (place.StartLinePosition, place.EndLinePosition);
        return place.IsValid
            ? new(isError, message, place.Path, start.Line + 1, start.Character + 1)
            {
                Id = id,
                EndLine = end.Line + 1,
                EndColumn = end.Character + 1,
            }
            : new(isError, message) { Id = id };
    }
}
