namespace RcPlatform;

/// <summary>The ways to put bars of one diameter in rows at one face of a beam.</summary>
/// <param name="room">Where such bars may lie.</param>
/// <param name="rules">The detailing rules.</param>
/// <param name="inwards">1 at the bottom, −1 at the top.</param>
internal sealed class FaceRows(BarRoom room, BeamSizing rules, int inwards)
{
    /// <summary>A group for each number of bars that fits, with its centres in order from the face inwards.</summary>
    public List<BarSet> Groups()
    {
        var groups = new List<BarSet>();
        var rows = Rows();
        int[] full = [];
        for (int i = 0; i < rows.Count; i++)
        {
            // A new row starts with its fewest bars. The row before gives up some, so that no total is skipped.
            var row = rows[i];
            bool canBorrow = i > 0 && rows[i - 1].Webs.Count == row.Webs.Count;
            for (int lent = 1; canBorrow && lent < row.Fewest && full[^1] - lent >= rows[i - 1].Fewest; lent++)
            {
                groups.Add(Group(rows, [.. full[..^1], full[^1] - lent, row.Fewest]));
            }

            for (int count = row.Fewest; count <= row.Most; count++)
            {
                groups.Add(Group(rows, [.. full, count]));
            }

            full = [.. full, row.Most];
        }

        return groups;
    }

    /// <summary>The rows, each as near the face as it fits, as far as mid-height.</summary>
    private List<Row> Rows()
    {
        var rows = new List<Row>();
        double face = (inwards > 0 ? room.Bounds.Bottom : room.Bounds.Top).Millimetres, height = room.Bounds.Height.Millimetres;
        bool wasMoved = false;
        for (double depth = room.AxisDistance; depth <= height / 2 && rows.Count < rules.MaxLayers;)
        {
            // A row shares a level with existing bars, or clears them: it never nestles among them.
            double level = face + inwards * depth;
            var row = wasMoved && room.HasBarsNear(level) ? null : RowAt(level, isOuter: rows.Count == 0);
            wasMoved = row is null;
            depth += wasMoved ? 1 : room.MinPitch;
            if (row is not null)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private Row? RowAt(double level, bool isOuter)
    {
        double needed = (rules.MinBarsPerRow - 1) * room.MinPitch;
        var webs = room.FreeWidths(level).FindAll(web => web.Length >= needed - BarRoom.Slack);
        int fewest = rules.MinBarsPerRow, most = SectionLimits.Bars;
        foreach (var web in webs)
        {
            most = Math.Min(most, room.MostAlong(web.Length));
            fewest = isOuter && web.Length > room.MaxPitch ? Math.Max(fewest, room.FewestAlong(web.Length)) : fewest;
        }

        return webs.Count > 0 && fewest <= most ? new Row(level, webs, fewest, most) : null;
    }

    private BarSet Group(List<Row> rows, int[] perWeb)
    {
        Vertex[] Centres()
        {
            var centres = new List<Vertex>();
            for (int i = 0; i < perWeb.Length; i++)
            {
                foreach (var web in rows[i].Webs)
                {
                    centres.AddRange(BarPlacement.Spread(perWeb[i], new(web.From, rows[i].Level), new(web.To, rows[i].Level)));
                }
            }

            return [.. centres];
        }

        int[] counts = new int[perWeb.Length];
        for (int i = 0; i < counts.Length; i++)
        {
            counts[i] = perWeb[i] * rows[i].Webs.Count;
        }

        return new BarSet(room.Size, counts, Centres) { Where = inwards > 0 ? "at the bottom" : "at the top" };
    }

    /// <summary>A level, the stretches of it that take bars, and how many each of them takes.</summary>
    private sealed record Row(double Level, List<Stretch> Webs, int Fewest, int Most);
}
