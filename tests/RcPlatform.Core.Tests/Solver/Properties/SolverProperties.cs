namespace RcPlatform.Tests.Solver;

/// <summary>What must hold for every section and load. One seed makes one section and <see cref="Cases"/> cases on it.</summary>
internal sealed class SolverProperties
{
    public const int Cases = 10;

    private readonly Recipe _recipe;
    private readonly Section _section, _twin;
    private readonly Yardstick _yardstick, _twinYardstick;
    private readonly List<Finding> _findings = [];
    private string _place = "";
    private readonly (bool Mirror, Angle Turn) _placing;

    private SolverProperties(int seed)
    {
        var random = new Random(seed);
        _recipe = random.Section();
        _section = _recipe.Build();
        _yardstick = new(_recipe, _section);
        _placing = (random.Next(2) == 0, random.Between(0, 360).deg);
        var twin = _recipe.Placed(_placing.Mirror, _placing.Turn, random.Between(-2e4, 2e4), random.Between(-2e4, 2e4))
            .Reordered();
        _twin = twin.Build();
        _twinYardstick = new(twin, _twin);
    }

    public static List<Finding> Run(int seed)
    {
        var properties = new SolverProperties(seed);
        for (int i = 0; i < Cases; i++)
        {
            var random = new Random(unchecked(seed * 7919 + i));
            properties._place = $"seed {seed}, case {i}: {properties._recipe}";
            try
            {
                properties.Check(random, thoroughly: i == 0);
            }
            catch (NotCoveredException)
                when (properties._recipe.AllLaws.Any(law => law.Name.StartsWith("linear,", StringComparison.Ordinal)))
            {
                // Hooke's law has no limit, so some forces meet no boundary, and the solver must say so.
            }
            catch (NotCoveredException refusal) when (properties._recipe.Deducts)
            {
                properties.Agree(false, $"the solver refuses: {refusal.Message}", 0);
            }
            catch (Exception fault) when (fault is BrokenProperty or SolverException or InputException)
            {
                properties._findings.Add(new(IsFault: true, fault.Message, 0, properties._place));
            }
        }

        return properties._findings;
    }

    private static void Demand(bool holds, string property, double value = double.NaN)
    {
        if (!holds)
        {
            throw new BrokenProperty($"{property}: {value:G6}");
        }
    }

    private void Check(Random random, bool thoroughly)
    {
        var plane = random.LimitPlane(_yardstick);
        var limit = _section.Resultant(plane);
        if (thoroughly)
        {
            // Nudged, since a bar on the very edge of a stress block has no one stress.
            var nudged = plane with { E0 = plane.E0 + 1e-8 };
            double error = _yardstick.Size(_section.Resultant(nudged) - _yardstick.Fibres(_section, nudged, 2000))
                / Math.Max(_yardstick.Strength, _yardstick.Size(limit));
            Demand(error < 1e-5, "fibres", error);
        }

        if (_yardstick.Size(limit) < 1e-9 * _yardstick.Strength || _yardstick.Size(limit) > 1e2 * _yardstick.Strength
            || _section.Solve(default).Outcome == Outcome.BeyondResistance)
        {
            return;
        }

        // With no limit in its direction, a plane is on the boundary only if its forces have stopped growing.
        if (_yardstick.Admits(plane.Scaled(2))
            && _yardstick.Size(_section.Resultant(plane.Scaled(2)) - limit) > 1e-7 * _yardstick.Size(limit))
        {
            return;
        }

        double u = random.OneOf(random.Between(0.02, 1), random.Between(1, 3), 1e-9, 0.9999, 1.0001);
        var boundary = Boundary(_section, _yardstick, u * limit);
        double ratio = _yardstick.Size(limit) / _yardstick.Size(boundary);
        string outside = u < 1 && u * ratio > 1 ? "the load lies in a fold" : "a limit plane lies beyond the boundary found";
        Agree(ratio < 1 + 1e-6, outside, ratio - 1);
        Agree(ratio > 1 - 1e-6 || _recipe.Softens, "a limit plane lies short of the boundary found", 1 - ratio);

        var load = u * boundary;
        double used = _section.Utilisation(load);
        Solve(load, used);
        Twin(load, used);
        if (_recipe.Pieces.All(piece => double.IsFinite(piece.Law.MaxStrain)))
        {
            Capacity(load, used);
            if (thoroughly && _section.Solve(new(load.N)).Outcome == Outcome.Equilibrium)
            {
                Curve(load);
            }
        }
    }

    /// <summary>The boundary in the direction of some forces, proved by its plane.</summary>
    private Forces Boundary(Section section, Yardstick yardstick, Forces forces)
    {
        var limit = section.Resistance(forces);
        Demand(limit is not null, "no resistance");
        Carries(limit!.State, yardstick, "limit");
        Demand(yardstick.Size(section.Utilisation(forces) * limit.State.Forces - forces) <= 1e-9 * yardstick.Size(forces),
            "off the ray");
        var (plane, load) = (limit.State.Plane, limit.State.Forces);
        bool ends = !yardstick.Admits(plane.Scaled(1 + 1e-6))
            || (limit.Kind == LimitKind.Yield && section.Solve(1.0001 * load).Outcome == Outcome.BeyondResistance);
        Demand(ends || _recipe.Softens || _recipe.Deducts, $"stopped short of every limit at {limit.Kind}");
        return limit.State.Forces;
    }

    private void Solve(Forces load, double used)
    {
        var state = _section.Solve(load);
        Demand(state.Outcome == Outcome.Equilibrium == used <= 1 + 1e-9, "Solve and Utilisation disagree", used);
        if (state.Outcome == Outcome.Equilibrium)
        {
            Carries(state, _yardstick, "solved");
            var earlier = _section.Solve(0.999 * load) is { Outcome: Outcome.Equilibrium } less ? less.Plane : state.Plane;
            double Work(StrainPlane at) =>
                load.N / 1.N * at.E0 + load.Mx / 1.Nmm * (at.Kx / 1.perMm) + load.My / 1.Nmm * (at.Ky / 1.perMm);
            bool rises = Work(state.Plane) >= Work(earlier) - 1e-8 * _yardstick.Size(load) || used < 1e-8;
            Demand(rises || _recipe.Softens || _recipe.DeductsAJump, "falling branch", used);
            Agree(rises, "only a side branch carries the load", 0);
        }
    }

    private void Twin(Forces load, double used)
    {
        double my = (_placing.Mirror ? -load.My : load.My) / 1.Nmm, mx = load.Mx / 1.Nmm;
        var (cos, sin) = (_placing.Turn.Cos, _placing.Turn.Sin);
        var turned = new Forces(load.N, (my * sin + mx * cos).Nmm, (my * cos - mx * sin).Nmm);
        Boundary(_twin, _twinYardstick, turned);
        double change = Math.Abs(_twin.Utilisation(turned) / used - 1);
        Agree(change < 1e-6, "the section's twin has another limit", change);
    }

    private void Capacity(Forces load, double used)
    {
        var capacity = _section.Resistance(load.N, load.Direction)?.State;
        if (capacity is not null)
        {
            Carries(capacity, _yardstick, "capacity");
        }

        var most = capacity?.Forces ?? new(load.N);
        double spare = Math.Sign(most.M / 1.Nmm - load.M / 1.Nmm) * _yardstick.Size(most - load) / _yardstick.Strength;
        Agree(used > 1 || spare > -1e-9, "Capacity is under a load that is carried", -spare);
        Agree(used < 1 || spare < 1e-9
            || _section.Utilisation(new(load.N)) > 1, "Capacity is over a load that is not carried", spare);
    }

    private void Curve(Forces load)
    {
        var curve = _section.MomentCurvature(load.N, load.Direction, steps: 4);
        foreach (var state in curve.Points)
        {
            Carries(state, _yardstick, "curve's");
        }

        var last = curve.Points[^1];
        bool ends = !_yardstick.Admits(last.Plane.Scaled(1 + 1e-6))
            || _section.Resistance(load.N, load.Direction)!.Kind == LimitKind.Yield;
        Demand(ends || _recipe.Softens || _recipe.DeductsAJump, "the curve stops short");
        Agree(ends, "the curve stops where N can no longer be carried", 0);
    }

    private void Agree(bool holds, string property, double gap)
    {
        if (!holds)
        {
            _findings.Add(new(IsFault: false, property, gap, _place));
        }
    }

    /// <summary>The proof of any answer: a plane within the limits that gives the forces back.</summary>
    private static void Carries(SectionState state, Yardstick yardstick, string what)
    {
        double miss = yardstick.Size(state.Section.Resultant(state.Plane) - state.Forces)
            / Math.Max(yardstick.Strength, yardstick.Size(state.Forces));
        Demand(miss < 1e-8, $"{what} plane out of equilibrium", miss);
        Demand(yardstick.Admits(state.Plane, slack: 1e-7), $"{what} plane beyond a limit");
    }

    private sealed class BrokenProperty(string message) : Exception(message);
}
