namespace HyColor.Model;

/// <summary>Numbers from 0 split into parts, which are numbered in the order of their first members.</summary>
internal sealed class Partition
{
    private readonly int[] partOf;

    /// <summary>The numbers, part after part.</summary>
    private readonly int[] members;

    /// <summary>Where each part begins among the members, and where the last ends.</summary>
    private readonly int[] starts;

    /// <summary>Leaves every number alone.</summary>
    public Partition(int count)
    {
        // All three arrays count up from 0, so one serves.
        starts = [.. Enumerable.Range(0, count + 1)];
        partOf = starts;
        members = starts;
        Count = count;
    }

    /// <summary>Joins the numbers of each row, and so all rows that overlap. Every other number stays alone.</summary>
    public Partition(int count, IEnumerable<IEnumerable<int>> rows)
    {
        int[] leaders = Join(count, rows);
        partOf = new int[count];
        for (int number = 0; number < count; number++)
        {
            int leader = LeaderOf(number, leaders);
            partOf[number] = leader == number ? Count++ : partOf[leader];
        }

        starts = new int[Count + 1];
        foreach (int part in partOf)
            starts[part + 1]++;
        for (int part = 0; part < Count; part++)
            starts[part + 1] += starts[part];

        members = new int[count];
        int[] next = [.. starts];
        for (int number = 0; number < count; number++)
            members[next[partOf[number]]++] = number;
    }

    /// <summary>The number of parts.</summary>
    public int Count { get; }

    /// <summary>Whether some part has several members.</summary>
    public bool JoinsAny => Count < starts[Count];

    /// <summary>The members of a part, ascending.</summary>
    public ReadOnlySpan<int> this[int part] => members.AsSpan(starts[part], starts[part + 1] - starts[part]);

    public int PartOf(int number) => partOf[number];

    /// <summary>Whether a number is the only member of its part.</summary>
    public bool IsAlone(int number) => this[partOf[number]].Length == 1;

    /// <summary>Union-find, in which each number points toward the lowest of its part.</summary>
    private static int[] Join(int count, IEnumerable<IEnumerable<int>> rows)
    {
        int[] leaders = [.. Enumerable.Range(0, count)];
        foreach (IEnumerable<int> row in rows)
        {
            int? previous = null;
            foreach (int number in row)
            {
                int a = LeaderOf(previous ?? number, leaders);
                int b = LeaderOf(number, leaders);
                leaders[Math.Max(a, b)] = Math.Min(a, b);
                previous = number;
            }
        }

        return leaders;
    }

    private static int LeaderOf(int number, int[] leaders)
    {
        while (leaders[number] != number)
        {
            leaders[number] = leaders[leaders[number]];
            number = leaders[number];
        }

        return number;
    }
}
