using HyColor.Model;

namespace HyColor.Verification;

/// <summary>The entries among the items of a certificate's subgraph, which are numbered by their place in it.</summary>
internal sealed class MatrixPart
{
    private readonly EntryGraph entries;
    private readonly IReadOnlyList<int> items;

    /// <summary>The place of each item of the problem, plus one, or 0 if it is not in the part.</summary>
    private readonly int[] placeOf;

    public MatrixPart(Claim claim)
    {
        entries = claim.Kind.Entries!;
        items = claim.Certificate.Subgraph!;
        placeOf = new int[entries.ItemCount];
        for (int place = 0; place < items.Count; place++)
            placeOf[items[place]] = place + 1;
        foreach (int item in items)
        {
            foreach (int other in entries.Graph[item])
                EntryCount += other < item && placeOf[other] > 0 ? 1 : 0;
        }
    }

    public int Count => items.Count;

    public long EntryCount { get; }

    /// <summary>For each place, the places that it has an entry with.</summary>
    public int[][] Neighbors => field ??= [.. items.Select(NeighborsOf)];

    public bool IsRow(int place) => entries.IsRow(items[place]);

    private int[] NeighborsOf(int item)
    {
        List<int> places = [];
        foreach (int other in entries.Graph[item])
        {
            if (placeOf[other] > 0)
                places.Add(placeOf[other] - 1);
        }

        return [.. places];
    }
}
