using System.Collections;

namespace RcPlatform.Hosting;

/// <summary>A script's <c>Args</c>. Asking for one that was not given says how to give it.</summary>
public sealed class ScriptArguments : IReadOnlyList<string>
{
    private readonly string[] _arguments;

    internal ScriptArguments(string[] arguments) => _arguments = arguments;

    /// <summary>The number of arguments.</summary>
    public int Count => _arguments.Length;

    /// <summary>The same as <see cref="Count"/>, for those who know <c>args.Length</c> from a C# program.</summary>
    public int Length => Count;

    /// <summary>An argument, counted from zero.</summary>
    /// <exception cref="InputException">It was not given.</exception>
    public string this[int index] => index >= 0 && index < Count ? _arguments[index] : throw new InputException(
        $"The script asks for Args[{index}], but was given {Wording.Count(Count, "argument")}. "
        + "They follow '--', as in: rcplatform run script.csx -- forces.csv");

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => _arguments.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
