namespace RcPlatform;

/// <summary>A unit of force or of moment, as files spell it.</summary>
/// <param name="Symbol">Its usual spelling.</param>
/// <param name="Newtons">Its force.</param>
/// <param name="Millimetres">Its lever arm, if it is a moment.</param>
internal sealed record FileUnit(string Symbol, double Newtons, double? Millimetres = null)
{
    private const double Gravity = 9.80665, Pound = 0.45359237 * Gravity, Foot = 304.8, Inch = 25.4;

    private static readonly (string Spellings, double Newtons)[] Forces =
    [
        ("N|Н|newton|newtons|newt", 1), ("daN|даН|dns", 10), ("kN|кН|kilonewton|kilonewtons|kns", 1e3), ("MN|МН|mns", 1e6),
        ("kgf|kg|кгс|кг", Gravity),
        ("tf|t|tonf|tonnef|tonne|tonnes|tonne-force|tonnes-force|ton|tons|тс|тонна|тонн|тонни|тонны|тоннах|mton",
            1e3 * Gravity),
        ("kip|kips|kipf|klb|klbf|k", 1e3 * Pound), ("lbf|lb|lbs|poun|pound|pounds", Pound),
    ];

    private static readonly (string Spellings, double Millimetres)[] Lengths =
    [
        ("m|mete|meter|meters|metre|metres", 1e3), ("dm|dme", 100), ("cm", 10), ("mm|mms", 1),
        ("ft|foot|feet", Foot), ("in|inch|inches", Inch),
    ];

    private static readonly char[] Products = [.. " -_.*·⋅∙•×"];

    private static readonly Dictionary<string, FileUnit?> Known = Tabulate();

    private static readonly Dictionary<string, string> KnownLengths =
        Spellings(Lengths).ToDictionary(length => length.Key, length => length.Symbol);

    public bool IsMoment => Millimetres is not null;

    public bool IsImperial => Millimetres is Foot or Inch;

    public bool IsInPounds => Newtons is Pound or 1e3 * Pound;

    /// <summary>The unit of its force alone.</summary>
    public FileUnit Force => Find(Spellings(Forces).First(force => force.Size == Newtons).Symbol)!;

    /// <summary>One of this unit in newtons and millimetres.</summary>
    public double Scale => Newtons * (Millimetres ?? 1);

    public static FileUnit Default(bool isMoment) => Find(isMoment ? "kNm" : "kN")!;

    public static FileUnit? Find(string text)
    {
        string[] factors = [.. text.Split(Products, StringSplitOptions.RemoveEmptyEntries).Select(Spelling.Key)];
        return Known.GetValueOrDefault(string.Join('*', factors)) ?? Known.GetValueOrDefault(string.Concat(factors));
    }

    public static bool IsLength(string text) => LengthOf(text) is not null;

    /// <summary>The usual spelling of a unit of length, or null if the text is none.</summary>
    public static string? LengthOf(string text) => KnownLengths.GetValueOrDefault(Spelling.Key(text));

    /// <summary>The moment of this force at a lever of one such length.</summary>
    public FileUnit? Times(string length) => Find($"{Symbol}*{length}");

    public override string ToString() => Symbol;

    private static Dictionary<string, FileUnit?> Tabulate()
    {
        var known = new Dictionary<string, FileUnit?>();
        foreach (var (force, symbol, newtons) in Spellings(Forces))
        {
            Add(force, new FileUnit(symbol, newtons));
            foreach (var (length, lengthSymbol, millimetres) in Spellings(Lengths))
            {
                // A ton with feet may be the short ton, and "km" is no moment.
                bool isImperial = millimetres is Foot or Inch;
                if (isImperial ? force is "TON" or "TONS" : force is "K")
                {
                    continue;
                }

                string dot = symbol.EndsWith('N') && !isImperial ? "" : "·";
                var moment = new FileUnit(symbol + dot + lengthSymbol, newtons, millimetres);
                Add(force + length, moment);
                Add($"{force}*{length}", moment);
                Add($"{force}X{length}", moment);
                if (isImperial && symbol is "kip" or "lbf")
                {
                    Add(length + force, moment);
                }
            }
        }

        return known;

        // What two units share is neither: with no sign between them, тсм may be тс·м or т·см.
        void Add(string key, FileUnit unit) => known[key] = known.ContainsKey(key) ? null : unit;
    }

    private static IEnumerable<(string Key, string Symbol, double Size)> Spellings((string Spellings, double Size)[] units) =>
        from unit in units
        let spellings = unit.Spellings.Split('|')
        from spelling in spellings
        select (Spelling.Key(spelling), spellings[0], unit.Size);
}
