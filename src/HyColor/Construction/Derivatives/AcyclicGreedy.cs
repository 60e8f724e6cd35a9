using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Any two colors must span a forest, so a vertex cannot take a color in which it would join one tree twice. The trees
/// are disjoint sets (after Gebremedhin, Tarafdar, Manne and Pothen 2007). Their elements are seats: a vertex has one
/// for each color around it, so that a dense row costs its colors and not its entries.
/// </summary>
internal sealed class AcyclicGreedy(EntryGraph entries) : HessianGreedy(entries.Graph)
{
    // A vertex's seats lie where its neighbors would, since it has no more of them.
    private readonly int[] firstSeat = entries.Starts;
    private readonly int[] seatCount = new int[entries.ItemCount];
    private readonly int[] colorOfSeat = LargeArray.Unset<int>((int)entries.Graph.EntryCount);

    /// <summary>For each seat its parent. A root has the bitwise complement of the last question to reach it.</summary>
    private readonly int[] parent = LargeArray.Unset<int>((int)entries.Graph.EntryCount);

    /// <summary>Counts the vertices that have asked, so that the marks on the roots need no clearing.</summary>
    private int question;

    protected override void BarDistantColors(int vertex)
    {
        question++;
        foreach (int neighbor in Graph[vertex])
        {
            Prefetch.Line(ref colorOfSeat[firstSeat[neighbor]]);
            Prefetch.Line(ref parent[firstSeat[neighbor]]);
            Prefetch.Line(ref seatCount[neighbor]);
        }

        foreach (int neighbor in Graph[vertex])
        {
            if (!IsRepeated(Colors[neighbor]))
                continue;
            int end = firstSeat[neighbor] + seatCount[neighbor];
            for (int seat = firstSeat[neighbor]; seat < end; seat++)
            {
                if (Barred.Contains(colorOfSeat[seat]))
                    continue;
                int tree = RootOf(seat);
                if (parent[tree] == ~question)
                    Barred.Add(colorOfSeat[seat]);
                parent[tree] = ~question;
            }
        }
    }

    protected override void Record(int vertex)
    {
        foreach (int neighbor in Graph[vertex])
        {
            if (Colors[neighbor] == Coloring.None)
                continue;
            int own = RootOf(SeatOf(vertex, Colors[neighbor]));
            parent[own] = RootOf(SeatOf(neighbor, Colors[vertex]));
        }
    }

    /// <summary>The seat of a vertex in the forest of its color and another. A new one is a tree of its own.</summary>
    private int SeatOf(int vertex, int otherColor)
    {
        int place = colorOfSeat.AsSpan(firstSeat[vertex], seatCount[vertex]).IndexOf(otherColor);
        if (place >= 0)
            return firstSeat[vertex] + place;

        int seat = firstSeat[vertex] + seatCount[vertex];
        seatCount[vertex]++;
        colorOfSeat[seat] = otherColor;
        parent[seat] = ~0;
        return seat;
    }

    private int RootOf(int seat)
    {
        while (parent[seat] is >= 0 and int above)
        {
            if (parent[above] < 0)
                return above;
            parent[seat] = parent[above];
            seat = parent[seat];
        }

        return seat;
    }
}
