namespace RcPlatform.Hosting;

/// <summary>The lines on which <c>#pragma warning disable</c> has turned a rule off.</summary>
/// <param name="File">The full path.</param>
/// <param name="Id">The rule, or empty for every warning. An error is silenced only by its id.</param>
/// <param name="FirstLine">Counted from 1.</param>
/// <param name="LastLine">Counted from 1.</param>
internal sealed record Silence(string File, string Id, int FirstLine, int LastLine)
{
    public bool Covers(HostDiagnostic slip) =>
        slip.File == File && slip.Line >= FirstLine && slip.Line <= LastLine
        && (Id.Length == 0 ? !slip.IsError : Id.Equals(slip.Id, StringComparison.OrdinalIgnoreCase));
}
