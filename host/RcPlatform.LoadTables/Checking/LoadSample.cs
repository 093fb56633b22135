namespace RcPlatform;

/// <summary>A member's most utilised loads, for its diagram. Single precision will do there, and every member has one.</summary>
internal sealed class LoadSample
{
    public const int Size = 64;

    private readonly PriorityQueue<Point, float> _leastFirst = new();
    private float _leastKept = float.NegativeInfinity;

    public IEnumerable<Point> Points =>
        _leastFirst.UnorderedItems.Select(item => item.Element).Where(point => float.IsFinite(point.N + point.Mx + point.My));

    public void Add(Forces forces, double utilisation, Verdict verdict)
    {
        // Failures come first, then rows with no verdict, whose utilisation is infinite.
        float rank = verdict == Verdict.NotCovered ? 1 : (float)utilisation;
        if (rank <= _leastKept)
        {
            return;
        }

        var point = new Point((float)(forces.N / 1.kN), (float)(forces.Mx / 1.kNm), (float)(forces.My / 1.kNm), verdict);
        if (_leastFirst.Count < Size)
        {
            _leastFirst.Enqueue(point, rank);
        }
        else
        {
            _leastFirst.EnqueueDequeue(point, rank);
            _leastFirst.TryPeek(out _, out _leastKept);
        }
    }

    /// <summary>A load in kN and kNm.</summary>
    internal readonly record struct Point(float N, float Mx, float My, Verdict Verdict);
}
