namespace RcPlatform;

/// <summary>
/// The neutral axis and the compressed zone, with the strains and stresses beside them. The section is turned, by 90° at
/// most, until the neutral axis is level, so that the diagrams are true projections for skew bending too.
/// </summary>
internal sealed class StateDrawing
{
    private const int Samples = 48, LeastDepth = 90;

    private static readonly Pen Zone = new(Fill: "#f5cfc9"), Axis = new(Pen.Red, 1.1, Dashes: [6, 3]);
    private static readonly Pen Compressed = new(Fill: Pen.Red), Stretched = new(Fill: Pen.Blue);

    private readonly Canvas _canvas = new();
    private readonly SectionState _state;
    private readonly SectionView _view;
    private readonly double _turn;
    private readonly UnitSystem _units;

    private StateDrawing(SectionState state, UnitSystem units)
    {
        _units = units;
        _turn = Math.Round(Math.IEEERemainder((state.NeutralAxis?.Direction ?? default) / 1.deg, 180), 4);
        (_state, _view) = (state, new SectionView(_canvas, state.Section, (200, 160), _turn.deg));
    }

    /// <summary>How much deeper than the section the diagrams are: those of a slab could not be read to scale.</summary>
    private double Stretch => _view.Height < LeastDepth / 1.5 ? LeastDepth / _view.Height : 1;

    public static Canvas Of(SectionState state, UnitSystem units) => new StateDrawing(state, units).Draw();

    private Canvas Draw()
    {
        _view.DrawParts(steel: false);
        _state.CompressedZone.ToList().ForEach(shape => _view.Draw(Zone, shape));
        _state.Parts.Where(part => !part.Part.IsSteel).ToList().ForEach(part => _view.Draw(new(Pen.Ink), part.Part.Shape));
        _view.DrawParts(steel: true);
        _view.DrawAxes();
        _state.Bars.ToList().ForEach(bar => _view.Draw(bar.Strain > 0 ? Compressed : Stretched, bar.Bar));
        bool axisShown = DrawNeutralAxis();
        DrawDiagrams();
        DrawLegend(axisShown);
        return _canvas;
    }

    private bool DrawNeutralAxis()
    {
        if (_state.NeutralAxis is not { } axis || _view.Pixels(axis.Depth) is var depth && (depth <= 0 || depth >= _view.Height))
        {
            return false;
        }

        bool fromTop = (axis.Direction - _turn.deg).Cos > 0;
        double y = fromTop ? depth : _view.Height - depth;
        _canvas.Line(Axis, (-4, y), (_view.Width + 4, y));
        new DimensionLine(_canvas, Upright: true, _canvas.Left, -12)
            .Draw(fromTop ? [0, y] : [y, _view.Height], [$"x = {_units.Size(axis.Depth, digits: 4)} {_units.LengthUnit}"]);
        return true;
    }

    private void DrawDiagrams()
    {
        var unit = _units.For(Unit.MPa);
        Diagram strains = new("Strain", "ε (‰)"), concrete = new("Concrete", $"σ ({unit})");
        var steel = new Diagram(_state.Parts.Any(part => part.Part.IsSteel) ? "Steel" : "Bars", $"σ ({unit})");
        var whole = Profile(_state.Section.Parts.SelectMany(part => part.Shape.Outline), 0, [], samples: 1);
        strains.AddProfile(whole.Select(point => (point.Y, point.Strain * 1e3)));
        foreach (var state in _state.Parts)
        {
            var (part, law) = (state.Part, state.Part.Law);
            double Stress(double strain) =>
                law.StressAt(Math.Clamp(strain, law.MinStrain, law.MaxStrain)).Megapascals / unit.Scale;

            // A softening law's peak is labelled, so it must not fall between two samples.
            var fine = Enumerable.Range(0, 1001).Select(i => double.Lerp(state.MinStrain, state.MaxStrain, i / 1e3));
            var outline = part.Net.SelectMany(shape => shape.Outline);
            var profile = Profile(outline, part.InitialStrain, [.. law.Breakpoints, fine.MaxBy(Stress)], Samples);
            (part.IsSteel ? steel : concrete).AddProfile(profile.Select(point => (point.Y, Stress(point.Strain))));
        }

        foreach (var bar in _state.Bars)
        {
            double y = Stretch * _view.At((bar.Bar.X, bar.Bar.Y)).Y;
            strains.AddBar(y, bar.Strain * 1e3);
            steel.AddBar(y, bar.Stress.Megapascals / unit.Scale);
        }

        Array.ForEach([strains, concrete, steel], diagram => diagram.Draw(_canvas, Stretch * _view.Height));
    }

    /// <summary>Strains from the top of an outline to its bottom, with both sides of zero and of each breakpoint.</summary>
    private IEnumerable<(double Y, double Strain)> Profile(
        IEnumerable<(Length X, Length Y)> outline, double initialStrain, IEnumerable<double> breakpoints, int samples)
    {
        var points = outline
            .Select(p => (Y: Stretch * _view.At(p).Y, Strain: _state.StrainAt(p.X, p.Y) + initialStrain))
            .ToList();
        var (top, bottom) = (points.MinBy(point => point.Y), points.MaxBy(point => point.Y));
        var kinks = breakpoints.Append(0).Select(strain => (strain - top.Strain) / (bottom.Strain - top.Strain))
            .SelectMany(share => new[] { share - 1e-9, share + 1e-9 }).Where(share => share is > 0 and < 1);
        return Enumerable.Range(0, samples + 1).Select(index => (double)index / samples).Concat(kinks).Order()
            .Select(share => (double.Lerp(top.Y, bottom.Y, share), double.Lerp(top.Strain, bottom.Strain, share)));
    }

    private void DrawLegend(bool axisShown)
    {
        var legend = new Legend(_canvas, _canvas.Left, _canvas.Right - _canvas.Left);
        if (_state.CompressedZone.Count > 0)
        {
            legend.AddArea("compressed concrete", Zone);
        }

        if (axisShown)
        {
            legend.AddLine("neutral axis", Axis);
        }

        foreach (bool compressed in _state.Bars.Select(bar => bar.Strain > 0).Distinct().Order())
        {
            legend.AddDot(compressed ? "bar in compression" : "bar in tension", compressed ? Compressed : Stretched);
        }

        legend.Note(Remarks(axisShown));
    }

    private string Remarks(bool axisShown)
    {
        var section = _state.Section;
        bool prestrained = section.Parts.Any(part => part.InitialStrain != 0) || section.Bars.Any(bar => bar.InitialStrain != 0);
        var (angle, way) = (Numeral.Of(Math.Round(Math.Abs(_turn), 1)), _turn > 0 ? "anticlockwise" : "clockwise");
        (bool Applies, string Text)[] remarks =
        [
            (true, "Compression is positive."),
            (Math.Abs(_turn) >= 0.05, $"The section is turned {angle}° {way}, so that the neutral axis is level."),
            (!axisShown, _state.NeutralAxis is null ? "The strain is uniform." : "The neutral axis lies outside the section."),
            (Stretch > 1, "The diagrams' depth is enlarged."),
            (prestrained, "Stresses and the bars' strains include the initial strains."),
        ];
        return string.Join(' ', remarks.Where(remark => remark.Applies).Select(remark => remark.Text));
    }
}
