namespace RcPlatform;

/// <summary>The groups of a design brief, for one run. Not for use on several threads.</summary>
internal sealed class Brief(IReadOnlyList<MemberGroup> groups)
{
    private readonly Entry[] _entries = [.. groups.Select(group => new Entry(group, new(group.Names), new(group.Checks)))];
    private readonly MemberPlan _unnamed = new(CheckSet.None, null, "No group of the brief names the member.");
    private readonly Dictionary<string, Entry?> _byMember = [];

    /// <summary>Names that fit no member, and groups that earlier ones have left none to.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            string[] members = [.. _byMember.Keys.Select(Spelling.Letters)];
            if (_entries.SelectMany(entry => entry.Names.Unmatched(members)).Distinct().ToArray() is [_, ..] unmatched)
            {
                yield return $"The brief names members that have no rows, so are not checked: {Spelling.List(unmatched, 10)}.";
            }

            foreach (var entry in _entries.Except(_byMember.Values).Where(entry => members.Any(entry!.Names.Matches)))
            {
                yield return $"The group {entry!.Group} is not used: an earlier group names each of its members. Put it first.";
            }
        }
    }

    public static IReadOnlyList<MemberGroup> Checked(IEnumerable<MemberGroup> groups) =>
        Require.NotNull(groups).Select(group => Require.NotNull(group)).ToArray() is [_, ..] all
            ? all
            : throw new InputException("The brief has no groups of members.");

    public Entry? EntryOf(string member)
    {
        if (!_byMember.TryGetValue(member, out var found))
        {
            string letters = Spelling.Letters(member);
            _byMember[member] = found = Array.Find(_entries, entry => entry.Names.Matches(letters));
        }

        return found;
    }

    public MemberPlan AsDrawn(string member) => EntryOf(member) is { } entry ? new(entry.Checks, entry.Group.Section) : _unnamed;

    internal sealed class Entry(MemberGroup group, NamePattern names, CheckSet checks)
    {
        public MemberGroup Group => group;

        public NamePattern Names => names;

        public CheckSet Checks => checks;
    }
}
