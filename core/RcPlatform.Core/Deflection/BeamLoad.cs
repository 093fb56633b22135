namespace RcPlatform;

/// <summary>A load across a beam, spread evenly between two positions; a point load where they coincide.</summary>
internal readonly record struct BeamLoad(Force Total, Length From, Length To, Angle Direction)
{
    private Length Centre => (From + To) / 2;

    /// <summary>The bending moments at a position, measured from the left support or from the fixed end.</summary>
    public Forces ForcesAt(Length x, Length span, bool isCantilever)
    {
        // A cantilever carries what lies beyond x. A simple span has the far support's reaction as well.
        var moment = x <= From ? -(Total * (Centre - x))
            : x < To ? -(Total * ((To - x) / (To - From)) * (To - x) / 2)
            : default;
        if (!isCantilever)
        {
            moment += Total * Centre * (1 - x / span);
        }

        return Forces.Bending(moment, Direction);
    }

    /// <summary>The load's row in a table: its size, its place and its direction.</summary>
    public object?[] Row() => [From == To ? Total : Total / (To - From), From / 1.m, From == To ? null : To / 1.m, Direction];
}
