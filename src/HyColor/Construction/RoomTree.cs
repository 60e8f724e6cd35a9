using System.Numerics;

namespace HyColor.Construction;

/// <summary>
/// The room that is left in each color, in a tree that finds the first with enough in logarithmic time.
/// </summary>
internal sealed class RoomTree
{
    /// <summary>The most room below each node. Node n has the children 2n and 2n + 1.</summary>
    private readonly double[] most;
    private readonly int leaves;

    public RoomTree(int colorCount, Func<int, double> roomIn)
    {
        leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, colorCount));
        most = new double[2 * leaves];
        for (int color = 0; color < leaves; color++)
            most[leaves + color] = color < colorCount ? roomIn(color) : -1;
        for (int node = leaves - 1; node > 0; node--)
            most[node] = Math.Max(most[2 * node], most[2 * node + 1]);
    }

    public bool HasRoom(int color, double weight) => color < leaves && most[leaves + color] >= weight;

    /// <summary>Uses room up.</summary>
    public void Take(int color, double weight)
    {
        if (double.IsInfinity(most[leaves + color]))
            return;
        most[leaves + color] -= weight;
        for (int node = (leaves + color) / 2; node > 0; node /= 2)
            most[node] = Math.Max(most[2 * node], most[2 * node + 1]);
    }

    /// <summary>The first color from this one on that has room for the weight, or -1.</summary>
    public int FirstWithRoom(int from, double weight)
    {
        if (from >= leaves)
            return -1;

        // Go right and up to the first subtree with enough room, and then down to its first such leaf.
        int node = leaves + from;
        while (most[node] < weight)
        {
            node = (node + 1) >> BitOperations.TrailingZeroCount(node + 1);
            if (node == 1)
                return -1;
        }

        while (node < leaves)
            node = 2 * node + (most[2 * node] >= weight ? 0 : 1);
        return node - leaves;
    }
}
