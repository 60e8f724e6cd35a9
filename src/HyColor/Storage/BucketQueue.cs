using System.Diagnostics;

namespace HyColor.Storage;

/// <summary>
/// A priority queue of vertices whose small integer keys only fall. The vertices of each key form a doubly linked list,
/// so every step takes constant time.
/// </summary>
internal sealed class BucketQueue
{
    private const int None = -1;

    private readonly Node[] nodes;
    private readonly int[] firstWithKey;
    private int lowest;

    public BucketQueue(int vertexCount, int maxKey, Func<int, int> keyOf)
    {
        nodes = new Node[vertexCount];
        firstWithKey = new int[maxKey + 1];
        Array.Fill(firstWithKey, None);
        for (int v = vertexCount - 1; v >= 0; v--)
            Link(v, keyOf(v));
    }

    /// <summary>The least key. The queue must not be empty.</summary>
    public int MinKey
    {
        get
        {
            while (firstWithKey[lowest] == None)
                lowest++;
            return lowest;
        }
    }

    /// <summary>Takes out a vertex of the least key: the one that got that key last.</summary>
    public int PopMin()
    {
        int vertex = firstWithKey[MinKey];
        Remove(vertex);
        return vertex;
    }

    /// <summary>Lowers a vertex's key, unless it has left the queue.</summary>
    public void Lower(int vertex, int amount)
    {
        int key = nodes[vertex].Key;
        if (key == None)
            return;
        Remove(vertex);
        Link(vertex, key - amount);
    }

    public void Remove(int vertex)
    {
        ref Node node = ref nodes[vertex];
        Debug.Assert(node.Key != None, "The vertex is in the queue.");
        if (node.Previous == None)
            firstWithKey[node.Key] = node.Next;
        else
            nodes[node.Previous].Next = node.Next;
        if (node.Next != None)
            nodes[node.Next].Previous = node.Previous;
        node.Key = None;
    }

    private void Link(int vertex, int key)
    {
        Debug.Assert(key >= 0, "No key falls below zero.");
        int next = firstWithKey[key];
        nodes[vertex] = new Node { Key = key, Previous = None, Next = next };
        if (next != None)
            nodes[next].Previous = vertex;
        firstWithKey[key] = vertex;
        lowest = Math.Min(lowest, key);
    }

    private struct Node
    {
        public int Key;
        public int Previous;
        public int Next;
    }
}
