using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// First fit for bidirectional coloring. An order settles who owns each entry: the end that comes first. An owner must
/// be alone in its color at the other end, and an item that owns nothing stays blank. So a dense row that comes early
/// takes one color, and costs the columns none.
/// </summary>
internal static class BidirectionalGreedy
{
    /// <param name="entries">The problem.</param>
    /// <param name="order">The items that may get a color. An entry with neither end among them is left open.</param>
    public static Coloring Color(EntryGraph entries, int[] order)
    {
        Adjacency graph = entries.Graph;
        int[] colors = Coloring.Blank(graph.VertexCount);
        bool[] hasHadTurn = new bool[graph.VertexCount];

        // The colors that own an entry at each item. No later neighbor of the item may take one of them.
        var owners = new ColorSets(graph.VertexCount);
        var barred = new BarredColors(graph.VertexCount);
        foreach (int item in order)
        {
            hasHadTurn[item] = true;
            bool ownsAny = false;
            barred.Clear();
            foreach (int other in graph[item])
            {
                ownsAny |= !hasHadTurn[other];
                owners.AddTo(barred, other);
            }

            if (!ownsAny)
                continue;
            colors[item] = barred.LowestFree();
            foreach (int other in graph[item])
            {
                if (!hasHadTurn[other])
                    owners.Add(other, colors[item]);
            }
        }

        return entries.Numbered(colors);
    }

    /// <summary>
    /// Makes any colors valid. One end of each entry that cannot be read off moves to a new color, which spoils
    /// nothing for the items that stay.
    /// </summary>
    /// <param name="entries">The problem.</param>
    /// <param name="order">All items. Of the two ends of an entry, the earlier moves.</param>
    /// <param name="suggested">Colors below the number of items, or none.</param>
    public static Coloring Repair(EntryGraph entries, int[] order, int[] suggested)
    {
        Adjacency graph = entries.Graph;
        Coloring kept = entries.Numbered([.. suggested]);
        var around = new ColorSets(graph.VertexCount);
        var twiceAround = new ColorSets(graph.VertexCount);
        foreach (int item in order)
        {
            if (kept.Colors[item] == Coloring.None)
                continue;
            foreach (int other in graph[item])
            {
                if (!around.Add(other, kept.Colors[item]))
                    twiceAround.Add(other, kept.Colors[item]);
            }
        }

        bool[] moves = new bool[graph.VertexCount];
        foreach (int item in order)
        {
            foreach (int other in graph[item])
                moves[item] |= !moves[other] && IsHidden(item, other) && IsHidden(other, item);
        }

        int[] fresh = Color(entries, Array.FindAll(order, item => moves[item])).Colors;
        int[] colors = [.. fresh.Zip(kept.Colors, (moved, old) => moved == Coloring.None ? old : kept.Count + moved)];
        return entries.Numbered(colors);

        bool IsHidden(int item, int at) =>
            kept.Colors[item] == Coloring.None || twiceAround.Contains(at, kept.Colors[item]);
    }
}
