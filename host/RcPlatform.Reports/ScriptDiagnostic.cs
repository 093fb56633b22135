using System.Globalization;

namespace RcPlatform;

/// <summary>What the host found wrong with the script itself, when it compiled it or ran it.</summary>
internal sealed record ScriptDiagnostic(bool IsError, string? Id, string? File, int? Line, string Message)
{
    public override string ToString() => (File, Line) switch
    {
        (null, _) => Message,
        (_, null) => $"{File}: {Message}",
        _ => string.Create(CultureInfo.InvariantCulture, $"{File}, line {Line}: {Message}"),
    };
}
