using System.Collections;

namespace RcPlatform.Hosting;

/// <summary>A script's <c>Args</c>. Asking for one that was not given says how to give it.</summary>
internal sealed class ScriptArguments(string[] arguments) : IReadOnlyList<string>
{
    public int Count => arguments.Length;

    public string this[int index] => index >= 0 && index < Count ? arguments[index] : throw new InputException(
        $"The script asks for Args[{index}], but was given {Count} argument{(Count == 1 ? "" : "s")}. "
        + "They follow '--', as in: rcplatform run script.csx -- forces.csv");

    public IEnumerator<string> GetEnumerator() => arguments.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
