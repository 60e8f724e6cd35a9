using System.Diagnostics;

namespace HyColor.Storage;

/// <summary>
/// A binary heap of vertices. It knows each vertex's place, so that a key can change, which the framework's priority
/// queue does not allow.
/// </summary>
internal sealed class MaxHeap
{
    private readonly long[] keys;
    private readonly int[] heap;
    private readonly int[] place;

    /// <summary>Holds vertex v with the key <c>keys[v]</c>, and takes over that array.</summary>
    public MaxHeap(long[] keys)
    {
        this.keys = keys;
        Count = keys.Length;
        heap = new int[Count];
        place = new int[Count];
        for (int v = 0; v < Count; v++)
            Put(v, v);
        for (int i = Count / 2 - 1; i >= 0; i--)
            Sink(heap[i], i);
    }

    public int Count { get; private set; }

    /// <summary>A vertex with the highest key.</summary>
    public int Top => heap[0];

    public int Pop()
    {
        Debug.Assert(Count > 0, "The heap has a vertex.");
        int top = heap[0];
        Count--;
        Sink(heap[Count], 0);
        return top;
    }

    /// <summary>Changes the key of a vertex that is still in the heap.</summary>
    public void AddToKey(int vertex, long amount)
    {
        Debug.Assert(place[vertex] < Count && heap[place[vertex]] == vertex, "The vertex is in the heap.");
        keys[vertex] += amount;
        if (amount < 0)
            Sink(vertex, place[vertex]);
        else
            Rise(vertex, place[vertex]);
    }

    private void Rise(int vertex, int i)
    {
        while (i > 0)
        {
            int parent = (i - 1) / 2;
            if (keys[heap[parent]] >= keys[vertex])
                break;
            Put(heap[parent], i);
            i = parent;
        }

        Put(vertex, i);
    }

    private void Sink(int vertex, int i)
    {
        for (int child = 2 * i + 1; child < Count; child = 2 * i + 1)
        {
            if (child + 1 < Count && keys[heap[child + 1]] > keys[heap[child]])
                child++;
            if (keys[heap[child]] <= keys[vertex])
                break;
            Put(heap[child], i);
            i = child;
        }

        Put(vertex, i);
    }

    private void Put(int vertex, int i)
    {
        heap[i] = vertex;
        place[vertex] = i;
    }
}
