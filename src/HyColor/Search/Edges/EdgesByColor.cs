using System.Diagnostics;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A partial edge coloring that tells which edge has a given color at a vertex. Each vertex has a hash table the
/// size of its degree, so that a hub costs the others nothing. A table is made when its vertex is first asked about.
/// </summary>
/// <param name="graph">The graph.</param>
/// <param name="numbers">The numbering of its edges.</param>
/// <param name="colors">The coloring to begin with, which <see cref="WriteBack"/> brings up to date.</param>
internal sealed class EdgesByColor(Adjacency graph, EdgeNumbers numbers, int[] colors)
{
    private readonly Slot[]?[] tables = new Slot[graph.VertexCount][];

    /// <summary>The neighbor at the other end of the vertex's edge of this color, or -1.</summary>
    public int Across(int vertex, int color)
    {
        Slot[] table = TableOf(vertex);
        return table[Seek(table, color)].NeighborPlusOne - 1;
    }

    /// <summary>Colors an edge that has no color with one that is free at both ends.</summary>
    public void Paint(int u, int v, int color)
    {
        Debug.Assert(Across(u, color) < 0 && Across(v, color) < 0, "The color is free at both ends.");
        Put(TableOf(u), color, v);
        Put(TableOf(v), color, u);
    }

    public void Erase(int u, int v, int color)
    {
        Remove(TableOf(u), color);
        Remove(TableOf(v), color);
    }

    /// <summary>Swaps two colors at one vertex, which has one or both. The caller does so along a whole path.</summary>
    public void Swap(int vertex, int a, int b)
    {
        Slot[] table = TableOf(vertex);
        ref Slot first = ref table[Seek(table, a)];
        ref Slot second = ref table[Seek(table, b)];
        if (first.NeighborPlusOne != 0 && second.NeighborPlusOne != 0)
        {
            Slot earlierFirst = first;
            first = second with { Color = a };
            second = earlierFirst with { Color = b };
            return;
        }

        Slot only = first.NeighborPlusOne != 0 ? first : second;
        Remove(table, only.Color);
        Put(table, a + b - only.Color, only.NeighborPlusOne - 1);
    }

    /// <summary>Copies the changes to the array, once every edge has a color.</summary>
    public void WriteBack()
    {
        for (int v = 0; v < tables.Length; v++)
        {
            foreach (Slot slot in tables[v] ?? [])
            {
                if (slot.NeighborPlusOne - 1 > v)
                    colors[numbers.Find(v, slot.NeighborPlusOne - 1)] = slot.Color;
            }
        }
    }

    /// <summary>The first slot to try for a color, by Fibonacci hashing.</summary>
    private static int Home(Slot[] table, int color) => (int)((uint)color * 0x9E3779B9 * (ulong)table.Length >> 32);

    private static int Next(Slot[] table, int place) => place + 1 == table.Length ? 0 : place + 1;

    /// <summary>The slot of a color, or the empty one where it belongs.</summary>
    private static int Seek(Slot[] table, int color)
    {
        int place = Home(table, color);
        while (table[place].NeighborPlusOne != 0 && table[place].Color != color)
            place = Next(table, place);
        return place;
    }

    private static void Put(Slot[] table, int color, int neighbor) =>
        table[Seek(table, color)] = new Slot(color, neighbor + 1);

    private static void Remove(Slot[] table, int color)
    {
        int place = Seek(table, color);
        table[place] = default;

        // Those behind the gap may have been pushed past it, so they are entered anew.
        for (place = Next(table, place); table[place].NeighborPlusOne != 0; place = Next(table, place))
        {
            Slot moved = table[place];
            table[place] = default;
            table[Seek(table, moved.Color)] = moved;
        }
    }

    private Slot[] TableOf(int vertex) => tables[vertex] ?? MakeTable(vertex);

    // An edge changes only through both its ends' tables, so the array is still right for a vertex without one.
    private Slot[] MakeTable(int vertex)
    {
        // A third of the slots stay empty, so that every probe ends soon.
        var table = new Slot[graph.Degree(vertex) * 3 / 2 + 2];
        foreach (int neighbor in graph[vertex])
        {
            int color = colors[numbers.Find(vertex, neighbor)];
            if (color != Coloring.None)
                Put(table, color, neighbor);
        }

        tables[vertex] = table;
        return table;
    }

    private readonly record struct Slot(int Color, int NeighborPlusOne);
}
