using Microsoft.CodeAnalysis;

namespace RcPlatform.Hosting;

/// <summary>
/// One kind of slip that compiles. What cannot have been meant is an error, and what might have been is a warning. A rule
/// looks at the syntax first and asks what a name means only then, since that is what costs time.
/// </summary>
/// <param name="id">What <c>#pragma warning disable</c> silences it by.</param>
internal abstract class SlipRule(string id)
{
    private static readonly SlipRule[] All =
    [
        new UsedBeforeSet(), new WholeDivision(), new CaretAsPower(), new WholeOverflow(), new DroppedResult(),
        new NeverCalled(), new DecimalComma(), new DegreesAsRadians(), new EscapeInPath(), new MetresForMillimetres(),
        new ChangedParameter(), new ReturnedExitCode(), new AssignedExitCode(), new WrongDimension(), new UnshownValue(),
        new MissingBraces(), new LetterAfterNumber(), new NeverAwaited(),
    ];

    /// <summary>The slips of a script in the order of its lines, but for those that it silences.</summary>
    public static List<HostDiagnostic> FindAll(ScriptCode code, List<Silence> silences)
    {
        var slips = All.SelectMany(rule => rule.FindSafely(code))
            .Where(slip => !silences.Exists(silence => silence.Covers(slip)));
        var lines = slips.GroupBy(slip => $"{slip.File}:{slip.Line}");

        // A warning on the line of an error is that error's echo.
        return
        [
            .. lines.SelectMany(line => line.Any(slip => slip.IsError) ? line.Where(slip => slip.IsError) : line)
                .DistinctBy(slip => $"{slip.File}:{slip.Line}:{slip.Message}")
                .OrderBy(slip => code.OrderOf(slip.File)).ThenBy(slip => slip.Line),
        ];
    }

    protected abstract IEnumerable<HostDiagnostic> Find(ScriptCode code);

    protected HostDiagnostic Warning(SyntaxNode place, string message) => Slip(place, isError: false, message);

    protected HostDiagnostic Slip(SyntaxNode place, bool isError, string message) =>
        place.GetLocation().Say(isError, id, $"{message} ({id})");

    /// <summary>A fault in a rule must not keep a sound script from running, nor pass for a clean bill.</summary>
    private List<HostDiagnostic> FindSafely(ScriptCode code)
    {
        try
        {
            return [.. Find(code)];
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            return [Warning(code.Trees[^1].GetRoot(),
                $"This rule could not read the script; please report it. {error.Summary()}")];
        }
    }
}
