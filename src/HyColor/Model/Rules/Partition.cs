using HyColor.Storage;

namespace HyColor.Model;

/// <summary>Numbers from 0 split into parts, which are numbered in the order of their first members.</summary>
internal sealed class Partition
{
    private readonly int[] partOf;
    private readonly Adjacency members;

    /// <summary>Joins the numbers of each row, and so all rows that overlap. Every other number stays alone.</summary>
    public Partition(int count, IEnumerable<IEnumerable<int>> rows)
    {
        int[] leader = [.. Enumerable.Range(0, count)];
        foreach (IEnumerable<int> row in rows)
        {
            int first = -1;
            foreach (int number in row)
            {
                (int a, int b) = (Find(first < 0 ? number : first), Find(number));
                first = leader[Math.Max(a, b)] = Math.Min(a, b);
            }
        }

        partOf = new int[count];
        int[] sizes = new int[count];
        for (int number = 0; number < count; number++)
            sizes[partOf[number] = Find(number) == number ? Count++ : partOf[Find(number)]]++;

        members = new Adjacency(sizes.AsSpan(0, Count));
        for (int number = count - 1; number >= 0; number--)
            members.Row(partOf[number])[--sizes[partOf[number]]] = number;

        int Find(int number)
        {
            while (leader[number] != number)
                number = leader[number] = leader[leader[number]];
            return number;
        }
    }

    /// <summary>The number of parts.</summary>
    public int Count { get; }

    /// <summary>Whether some part has several members.</summary>
    public bool JoinsAny => Count < partOf.Length;

    /// <summary>The members of a part, ascending.</summary>
    public ReadOnlySpan<int> this[int part] => members[part];

    public int PartOf(int number) => partOf[number];

    /// <summary>Whether a number is the only member of its part.</summary>
    public bool IsAlone(int number) => members.Degree(partOf[number]) == 1;
}
