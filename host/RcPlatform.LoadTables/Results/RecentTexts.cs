namespace RcPlatform;

/// <summary>
/// What was made of the last few texts. A check's name, criteria and warnings are the same few strings in row after row, so
/// they are told apart by reference. Not for use on several threads.
/// </summary>
internal sealed class RecentTexts<T>(Func<string, T> make)
{
    private const int Kept = 8;

    private readonly (string? Text, T Made)[] _recent = new (string?, T)[Kept];
    private int _oldest;

    public T this[string text]
    {
        get
        {
            foreach (var (known, made) in _recent)
            {
                if (ReferenceEquals(known, text))
                {
                    return made;
                }
            }

            var anew = make(text);
            _recent[_oldest] = (text, anew);
            _oldest = (_oldest + 1) % Kept;
            return anew;
        }
    }
}
