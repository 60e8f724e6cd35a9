using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// Proposes one column as the groups and one as the items. Columns that determine each other count as one thing. Of all
/// pairs of things that would give conflicts, the data puts first those that no other column describes, and the titles
/// choose among these.
/// </summary>
internal sealed class MembershipFits
{
    public const string SharedIds = "The columns name unlike things, but share ids, so two readings fit.";

    private const string SideIsGuessed =
        "The header does not tell which column is to be colored, so the one with fewer names was.";

    /// <summary>Every two things are weighed, and further ones are hardly what a table is about.</summary>
    private const int MaxThings = 16;

    private readonly TableProfile profile;

    /// <summary>The likeliest first.</summary>
    private readonly List<Candidate> candidates;

    public MembershipFits(TableProfile profile)
    {
        this.profile = profile;
        List<Thing> things = FindThings();
        candidates =
        [
            .. from gathering in things
               from item in things
               where gathering != item && !gathering.Column.Determines(item.Column)
               let candidate = new Candidate(gathering, item, !item.Column.Determines(gathering.Column))
               where IsPlausible(candidate)
               orderby candidate.IsSideFact,
                   candidate.IsDescriptive,
                   candidate.Votes descending,
                   things.Count > 2 && !TellsRowsApart(candidate),
                   !candidate.IsTitled,
                   !candidate.IsCrossed,
                   Math.Max(gathering.Column.Index, item.Column.Index),
                   Math.Min(gathering.Column.Index, item.Column.Index),
                   item.Column.Distinct
               select candidate,
        ];
    }

    public List<Fit> Find()
    {
        if (candidates is not [var best, ..])
            return [];
        Support support = SupportOf(best);
        List<Candidate> rivals = support == Support.None ? [] : candidates.FindAll(other => IsRival(best, other));
        Fit first = FitOf(best, support);
        if (support != Support.None && rivals.Count == 0 && DoubtOf(best) is { } doubt)
            first = first with { Reason = doubt, IsDoubted = true };
        first = first with { Warning = best.Votes == 0 ? SideIsGuessed : null };

        // Past the rivals, only the same columns the other way round are worth an offer.
        IEnumerable<Fit> turned = candidates.Where(other => other.Mirrors(best) && other.Votes >= best.Votes)
            .Select(other => FitOf(other, Support.None));
        return [first, .. rivals.Select(rival => FitOf(rival, support)), .. turned];
    }

    /// <summary>The fits of a table that is said to hold memberships. By default the group comes first.</summary>
    public List<Fit> Asked()
    {
        Column one = profile.First, other = profile.Second;
        if (candidates is [var best, ..] && (best.IsTitled || profile.Columns.Count > 2 && one.HasFact(other)))
        {
            List<Candidate> open = [best, .. candidates.Where(rival => IsRival(best, rival))];
            return open.ConvertAll(candidate => FitOf(candidate, Support.Stated));
        }

        int[] columns = Vote(one.Role) > Vote(other.Role) ? [other.Index, one.Index] : [one.Index, other.Index];
        return [new(new(Shape.Memberships, profile.Frame, columns), Support.Stated, "These columns come first.")];
    }

    /// <summary>How much a title marks its column as the items.</summary>
    private static int Vote(Role role) => role switch { Role.Item => 1, Role.Taker => -1, _ => 0 };

    /// <summary>One group of all needs a title to say so, and further numbers in a register are no groups.</summary>
    private bool IsPlausible(Candidate candidate)
    {
        Column group = candidate.Group.Column, item = candidate.Item.Column;
        if (group.Title != "" && item.Title != "" && AreAlike(group.Title, item.Title))
            return false;
        if (group.IsConstant)
            return candidate.Item.Role == Role.Item && (candidate.IsTitled || group == profile.Second);
        return candidate.IsCrossed || !group.IsNumeric || group.Index <= profile.Second.Index
            || candidate.Group.Role != Role.Unknown;
    }

    private List<Thing> FindThings()
    {
        List<List<Column>> twins = [];
        foreach (Column column in profile.Columns.Where(column => !column.IsFact))
        {
            if (twins.Find(known => known[0].IsTwinOf(column)) is { } same)
                same.Add(column);
            else
                twins.Add([column]);
        }

        return [.. twins.OrderByDescending(HasKnownTitle).Take(MaxThings).Select(ThingOf)];

        static bool HasKnownTitle(List<Column> columns) => columns.Exists(column => IsKind(column.Title));
    }

    private Thing ThingOf(List<Column> twins)
    {
        // Where twins differ by a few namesakes or slips, a code is the better name.
        int distinct =
            twins.OrderBy(column => !column.HasDigits).ThenByDescending(column => column.Distinct).First().Distinct;
        Role[] telling = [Role.Item, Role.Taker, Role.Resource, Role.Relation];
        Role role = telling.FirstOrDefault(role => twins.Exists(column => column.Role == role), Role.Unknown);
        Column named = twins.Where(column => column.Distinct == distinct)
            .OrderBy(column => Vote(role) != Vote(column.Role)).First();
        bool mayBeGroup = role is Role.Taker or Role.Resource || twins.Exists(column => IsBareKey(column.Title));
        return new(named, role, mayBeGroup, profile.IsDescriptive(named), twins.Count == 1 && profile.IsMeasure(named));
    }

    private bool TellsRowsApart(Candidate candidate) =>
        profile.TellRowsApart(candidate.Group.Column, candidate.Item.Column);

    private Support SupportOf(Candidate best)
    {
        Column group = best.Group.Column, item = best.Item.Column;
        if (!profile.HasHeader || best.IsSideFact)
            return Support.None;
        if (!group.IsApartFrom(item) && !profile.AreTwoSets(group, item))
            return Support.None;
        if (best.IsTitled)
            return Support.Titles;

        // Without a known word, a few rows or a few repeats are more likely a matching or some stars.
        bool isKnown = IsKind(group.Title) || IsKind(item.Title);
        bool isShown = best.IsCrossed || group.Recurs && group.Index <= profile.Second.Index;
        return isKnown || profile.IsLong && isShown ? Support.Columns : Support.None;
    }

    private bool IsRival(Candidate best, Candidate other)
    {
        if (other == best || other.Mirrors(best) || other.IsSideFact)
            return false;

        // A first column with a name of its own in each row, and no mere id, may be what the table is about.
        bool isSubject = other.Item.Column == profile.First && !profile.First.HasDigits;
        bool isAsGood = !other.IsDescriptive && other.Votes >= best.Votes
            && (other.IsCrossed || !best.IsCrossed || isSubject);
        if (!best.IsTitled)
            return other.IsTitled || isAsGood;

        // A student's teacher, or the title beside a course's code, adds no reading.
        bool isSameSubject = Subject(other.Item.Column.Title) == Subject(best.Item.Column.Title);
        bool onlyDescribes = other.Group != best.Group && other.Group.IsDescriptive
            || other.Item != best.Item && other.Item.IsDescriptive && isSameSubject;
        return other.IsTitled && other.Votes >= best.Votes && !onlyDescribes
            && (other.Group.Role != Role.Unknown || best.Group.Role == Role.Unknown);
    }

    private string? DoubtOf(Candidate best)
    {
        Column group = best.Group.Column, item = best.Item.Column;
        Table body = profile.Body;
        if (body.FindRow(row => body[row].Length > body.Header.Length) is >= 0 and int wide)
            return $"Line {body.Line(wide)} has more cells than the header. A name with the separator needs quotes.";
        if (!group.IsApartFrom(item))
            return SharedIds;
        if (best.IsTitled)
            return null;
        bool isRelation =
            best.Item.Role == Role.Relation || best.Group.Role == Role.Relation && group.Index > item.Index;
        if (isRelation || profile.Kin.Contains(item))
            return "The columns hold two kinds of names, although the table seems to pair things of one kind.";

        // Groups mostly outnumber their items and stand before them. One sign alone must be strong.
        bool hasFewerItems =
            group.Index < item.Index ? group.Distinct > item.Distinct : group.Distinct >= 2 * item.Distinct;
        bool sideIsClear = best.Votes == 0 ? best.IsCrossed && hasFewerItems : best.Votes > 0;
        return sideIsClear ? null : "No name is in both columns, but nothing tells which of them is to be colored.";
    }

    private Fit FitOf(Candidate candidate, Support support) => new(
        new(Shape.Memberships, profile.Frame, [candidate.Group.Column.Index, candidate.Item.Column.Index]), support,
        "The rows look like memberships.");

    /// <summary>One or more columns that determine each other.</summary>
    /// <param name="Column">The one that names it best.</param>
    /// <param name="Role">What the most telling of their titles says.</param>
    /// <param name="MayBeGroup">Whether a title makes it something that items share.</param>
    /// <param name="IsDescriptive">Whether another thing determines it.</param>
    /// <param name="IsMeasure">Whether it is a number about a pair of other things.</param>
    private sealed record Thing(Column Column, Role Role, bool MayBeGroup, bool IsDescriptive, bool IsMeasure);

    private sealed record Candidate(Thing Group, Thing Item, bool IsCrossed)
    {
        public bool IsTitled => Item.Role == Role.Item && Group.MayBeGroup && Group.Role != Role.Item;

        public bool IsSideFact => Group.IsMeasure || Item.IsMeasure;

        public bool IsDescriptive => Group.IsDescriptive || Item.IsDescriptive;

        /// <summary>How much the titles speak for this way round.</summary>
        public int Votes => Vote(Item.Role) - Vote(Group.Role);

        public bool Mirrors(Candidate other) => Group == other.Item && Item == other.Group;
    }
}
