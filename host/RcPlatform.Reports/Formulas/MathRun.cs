namespace RcPlatform;

/// <summary>How tightly an expression holds together, and so where it needs brackets.</summary>
internal enum Binding
{
    Sum,
    Product,
    Power,
    Atom,
}

/// <summary>
/// MathML in pieces, between which a line may break. Browsers do not break a <c>math</c> element, so each piece becomes
/// one of its own. Widths are generous estimates in em.
/// </summary>
internal sealed record MathRun(IReadOnlyList<(Markup Markup, double Width)> Pieces, Binding Binding, bool IsTall = false)
{
    /// <summary>The widest piece, which leaves room for an operator and brackets in the formulas' column on A4.</summary>
    private const double LineWidth = 26;

    /// <summary>A lone symbol's stem and subscript, so that an exponent can stand right above the subscript.</summary>
    public Markup? Scripts { get; init; }

    public double Width => Pieces.Sum(piece => piece.Width);

    public bool FitsALine => Width <= LineWidth;

    /// <summary>All pieces as one element.</summary>
    public Markup Row => $"<mrow>{Pieces.Select(piece => piece.Markup)}</mrow>";

    /// <summary>One <c>math</c> element for each piece.</summary>
    public Markup Elements => Markup.Join("\u200B", Pieces.Select(Markup (piece) => $"<math>{piece.Markup}</math>"));

    public static MathRun Of(Markup markup, double width, Binding binding = Binding.Atom, bool isTall = false) =>
        new([(markup, width)], binding, isTall);

    public static MathRun Infix(string sign) => Of($"<mo form=\"infix\" stretchy=\"false\">{sign}</mo>", sign == "·" ? 0.8 : 1.4);

    /// <summary>Runs side by side: as one piece if they fit a line, and otherwise free to break between them.</summary>
    public static MathRun Chain(Binding binding, params MathRun[] runs)
    {
        var all = new MathRun([.. runs.SelectMany(run => run.Pieces)], binding, runs.Any(run => run.IsTall));
        return all.FitsALine ? all with { Pieces = [($"{all.Pieces.Select(piece => piece.Markup)}", all.Width)] } : all;
    }

    /// <summary>Two runs with no break between them.</summary>
    public static MathRun operator +(MathRun a, MathRun b)
    {
        Markup joint = $"{a.Pieces[^1].Markup}{b.Pieces[0].Markup}";
        return new(
            [.. a.Pieces.SkipLast(1), (joint, a.Pieces[^1].Width + b.Pieces[0].Width), .. b.Pieces.Skip(1)],
            a.Binding < b.Binding ? a.Binding : b.Binding, a.IsTall || b.IsTall);
    }

    /// <summary>The run in brackets, which grow round a fraction unless they may end up on different lines.</summary>
    public MathRun Fenced(string open = "(", string close = ")")
    {
        string stretchy = IsTall && Pieces.Count == 1 ? "true" : "false";
        MathRun Fence(string form, string sign) =>
            Of($"<mo form=\"{form}\" stretchy=\"{stretchy}\" lspace=\"0\" rspace=\"0\">{sign}</mo>", 0.5);

        var fenced = Fence("prefix", open) + this + Fence("postfix", close);
        return Pieces.Count == 1 ? Of(fenced.Row, fenced.Width, isTall: IsTall) : fenced with { Binding = Binding.Atom };
    }

    /// <summary>The run as the operand of something that binds this tightly.</summary>
    public MathRun Within(Binding binding) => Binding < binding ? Fenced() : this;
}
