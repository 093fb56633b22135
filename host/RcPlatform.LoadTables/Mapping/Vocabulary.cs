namespace RcPlatform;

/// <summary>The headers that are understood, in English, Ukrainian, Russian and German.</summary>
internal static class Vocabulary
{
    private const string NumberBefore = "|№|#|N|No|Nr|номер|ім'я|назва|найменування|имя|название|наименование|марка";
    private const string NumberAfter = "|№|#|No|Nr|ID|name|number|label|mark";

    private const string Axial = "axial|axial force|axial load|normal force|Normalkraft|поздовжня сила|повздовжня сила"
        + "|поздовжнє зусилля|осьова сила|нормальна сила|продольная сила|продольное усилие|осевая сила|нормальная сила"
        + "|повздовжнє зусилля|осьове зусилля|нормальне зусилля|осевое усилие|нормальное усилие";

    private const string Bending =
        "moment|bending|bending moment|Biegemoment|момент|згинальний момент|згинаючий момент|изгибающий момент";

    private const string Shear = "shear|shear force|Querkraft|поперечна сила|поперечная сила";

    private const string Torsion = "torsion|torque|torsional moment|Torsionsmoment|крутний момент|крутящий момент";

    private static readonly Dictionary<string, Role> Roles = Tabulate();

    private static readonly HashSet<string> Totals = new(
        "total|totals|grand total|sum|Summe|разом|всього|усього|сума|итого|всего|сумма".Split('|'),
        StringComparer.OrdinalIgnoreCase);

    public static Role RoleOf(string name) => Roles.GetValueOrDefault(Spelling.Key(name));

    /// <summary>Whether a member's name is that of a row of sums.</summary>
    public static bool IsTotal(string member) => Totals.Contains(member.TrimEnd(':'));

    private static Dictionary<string, Role> Tabulate()
    {
        var roles = new Dictionary<string, Role>();

        // Each part lists its alternatives, and a header is one of each, in order.
        void Add(Role role, params string[] parts)
        {
            IEnumerable<string> headers = [""];
            foreach (string[] keys in parts.Select(part => Array.ConvertAll(part.Split('|'), Spelling.Key)))
            {
                headers = headers.SelectMany(start => keys.Select(key => start + key));
            }

            foreach (string header in headers)
            {
                roles.TryAdd(header, role);
            }
        }

        void AddName(Role role, string words)
        {
            Add(role, NumberBefore, words);
            Add(role, words, NumberAfter);
        }

        AddName(Role.Member, "member|memb|Bauteil|конструкція|конструкция|конструктивний елемент|конструктивный элемент");
        AddName(Role.MemberKind, "column|col|beam|frame|brace|bar|pier|spandrel|wall|pile|Stab|Stütze|Balken|Träger|колона"
            + "|колони|колонна|колонны|балка|балки|стрижень|стрижня|стержень|стержня");
        AddName(Role.Element, "element|elem|елемент|елемента|елементу|елем|ел|элемент|элемента|элем|эл|ел-т|ел-та"
            + "|эл-т|эл-та|СЕ|КЕ|КЭ");
        Add(Role.UniqueName, "unique name");
        Add(Role.Label, "label|name|ID|mark|марка|назва|название|найменування|наименование|позиція|позиция");
        AddName(Role.Combination, "combination|combo|comb|load combination|load combo|load comb|case/combo|load case/combo"
            + "|load case/combination|Kombination|Lastkombination|LK|сполучення|сполучення навантажень|комбінація|комбінації"
            + "|сочетание|сочетания|сочетание нагрузок|комбинация|комбинации|комб|сполуч|сочет|РСН|РСУ|РСЗ"
            + "|комбінація навантажень|комбинация нагрузок|комбинация загружений|розрахункове сполучення|расчетное сочетание");
        AddName(Role.Case, "case|load case|output case|LC|L/C|Lastfall|LF|завантаження|завантаж|випадок|розрахунковий випадок"
            + "|загружение|загружения|загруж|загр|завант|нагружение|случай|расчетный случай");
        AddName(Role.Load, "load|loading|Belastung|навантаження|нагрузка|нагрузки");

        Add(Role.N, $"|force|сила|зусилля|усилие|{Axial}", "N|Nx|Ny|Nz|P", "|Ed|Sd|d|u");
        Add(Role.N, Axial, "|Fx");
        Add(Role.Fx, "F|force", "x");
        Add(Role.M, $"|{Bending}", "M", "|Ed|Sd|d|u");
        Add(Role.M, Bending);
        (Role, string)[] axes = [(Role.Mx, "x|xx"), (Role.My, "y|yy"), (Role.Mz, "z|zz"), (Role.M2, "2|22"), (Role.M3, "3|33")];
        foreach (var (role, axis) in axes)
        {
            Add(role, $"|{Bending}", "M", axis, "|Ed|Sd|d|u");
            Add(role, $"|{Bending}", "M", "Ed|Sd|d|u", axis);
            Add(role, Bending, "|about", axis);
        }

        Add(Role.Torsion, $"|{Torsion}", "T|Mt|Mk|Мкр", "|Ed|Sd|d|u");
        Add(Role.Torsion, Torsion, "|Ed");
        (Role, string)[] directions =
        [
            (Role.Shear, ""), (Role.ShearX, "x"), (Role.ShearY, "y"), (Role.ShearZ, "z"), (Role.Shear2, "2|22"),
            (Role.Shear3, "3|33"),
        ];
        foreach (var (role, axis) in directions)
        {
            Add(role, $"|{Shear}", "V|Q", axis, "|Ed|Sd|d|u");
            Add(role, $"|{Shear}", "V|Q", "Ed|Sd|d|u", axis);
            Add(role, Shear, axis, "|Ed");
        }

        Add(Role.ShearY, "Fy", "|Ed");
        Add(Role.ShearZ, "Fz", "|Ed");
        Add(Role.Station, "station|elem station|location|location x|loc|distance|length|x|dx");
        AddName(Role.Storey, "story|storey|floor|level|Geschoss|поверх|поверху|этаж|этажа");
        AddName(Role.Node, "node|joint|JT|Knoten|вузол|вузла|узел|узла");
        AddName(Role.Other, "point|section|step|step num|frame elem|переріз|перерізу|сечение|сечения|сечен|сеч");
        Add(Role.Other, "№|#|No|Nr|№ п/п|N п/п|№ з/п|row");
        return roles;
    }
}
