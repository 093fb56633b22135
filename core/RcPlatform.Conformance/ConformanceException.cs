namespace RcPlatform.Testing;

/// <summary>A check broke rules of a conformance test. The message has the cases.</summary>
public sealed class ConformanceException : Exception
{
    internal ConformanceException(string message, IReadOnlyList<Rule> rules) : base(message) => Rules = rules;

    /// <summary>The rules that were broken.</summary>
    public IReadOnlyList<Rule> Rules { get; }
}
