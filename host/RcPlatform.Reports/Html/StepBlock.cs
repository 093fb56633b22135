namespace RcPlatform;

/// <summary>A heading of a calculation with the steps below it. The first steps may have no heading.</summary>
internal sealed record StepBlock(string Heading, Step[] Steps)
{
    /// <summary>Whether a verdict hangs on it, so that it must be read in its own check.</summary>
    public bool Judges => Steps.Any(step => step.Kind == StepKind.Criterion);

    public static IEnumerable<StepBlock> Of(IReadOnlyList<Step> steps)
    {
        for (int start = 0, end; start < steps.Count; start = end)
        {
            bool isHeaded = steps[start].Kind == StepKind.Heading;
            int first = isHeaded ? start + 1 : start;
            Step[] body = [.. steps.Skip(first).TakeWhile(step => step.Kind != StepKind.Heading)];
            end = first + body.Length;
            yield return new(isHeaded ? steps[start].Description : "", body);
        }
    }
}
