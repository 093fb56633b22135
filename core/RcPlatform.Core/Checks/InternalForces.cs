namespace RcPlatform;

/// <summary>The forces that add up to a resistance, so that a reader can check equilibrium by hand.</summary>
internal static class InternalForces
{
    /// <summary>As many rows of bars as fit on a page beside the figures.</summary>
    private const int MostRows = 24;

    public static Table Of(SectionState state)
    {
        var gross = state.Section.Gross;
        var rows = new List<object?[]>();
        double? Lever(Moment moment, Force force) => Math.Abs(force / 1.N) < 1 ? null : Math.Round(moment / force / 1.mm, 3);
        void Add(string name, Area? area, double strain, Stress stress, Forces share) => rows.Add(
        [
            name, area / 1.mm2, strain * 1e3, stress / 1.MPa,
            Math.Round(share.N / 1.kN, 6), Lever(share.My, share.N), Lever(share.Mx, share.N),
            Math.Round(share.Mx / 1.kNm, 6), Math.Round(share.My / 1.kNm, 6),
        ]);

        foreach (var part in state.Parts)
        {
            Add($"{part.Part.Material.Name} (greatest strain and stress)", null, part.MaxStrain, part.MaxStress, part.Forces);
        }

        foreach (var bars in Rows(state))
        {
            var (first, area) = (bars[0], bars.Sum(bar => bar.Bar.Area));
            var share = new Forces(
                bars.Sum(bar => bar.Force),
                bars.Sum(bar => bar.Force * (bar.Bar.Y - gross.CentroidY)),
                bars.Sum(bar => bar.Force * (bar.Bar.X - gross.CentroidX)));
            string name = (first.Bar.Size is { } size ? $"{bars.Length} {size} " : "") + first.Bar.Material.Name;
            if (Level(first) == Level(bars[^1]))
            {
                Add(name, area, first.Strain, first.Stress, share);
            }
            else
            {
                Add($"{name} (mean strain and stress)", area, bars.Average(bar => bar.Strain), share.N / area, share);
            }
        }

        rows.Add(["Sum", null, null, null, state.Forces.N / 1.kN, null, null, state.Forces.Mx / 1.kNm, state.Forces.My / 1.kNm]);
        return new Table(
            "Internal forces at the resistance, and where they act from the centroid",
            ["Piece", "A (mm²)", "ε (‰)", "σ (MPa)", "N (kN)", "x (mm)", "y (mm)", "Mx (kNm)", "My (kNm)"], rows);
    }

    /// <summary>
    /// Like bars at one strain. Where those rows are too many, as in a wall, neighbours of one sign share a row.
    /// </summary>
    private static BarState[][] Rows(SectionState state)
    {
        BarState[][] layers =
            [.. state.Bars.GroupBy(bar => (bar.Bar.Material, bar.Bar.Area, Level(bar))).Select(layer => layer.ToArray())];
        if (layers.Length <= MostRows)
        {
            return layers;
        }

        int layersToARow = (layers.Length + MostRows - 1) / MostRows;
        return
        [
            .. from layer in layers.OrderByDescending(layer => layer[0].Strain)
               group layer by (layer[0].Bar.Material, layer[0].Bar.Area, layer[0].Strain > 0) into alike
               from band in alike.Chunk(layersToARow)
               select band.SelectMany(layer => layer).ToArray(),
        ];
    }

    private static double Level(BarState bar) => Math.Round(bar.Strain, 9);
}
