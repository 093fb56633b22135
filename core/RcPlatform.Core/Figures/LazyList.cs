using System.Collections;

namespace RcPlatform;

/// <summary>A list that builds each item when it is first read, so that one that fails leaves the others readable.</summary>
internal sealed class LazyList<T>(IEnumerable<Func<T>> builders) : IReadOnlyList<T>
{
    private readonly Lazy<T>[] _items = [.. builders.Select(build => new Lazy<T>(build))];

    public int Count => _items.Length;

    public T this[int index] => _items[index].Value;

    public IEnumerator<T> GetEnumerator() => _items.Select(item => item.Value).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
