namespace HyColor.Storage;

/// <summary>A binary heap of vertices whose keys can change.</summary>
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
        heap = [.. Enumerable.Range(0, Count)];
        place = [.. heap];
        for (int i = Count / 2 - 1; i >= 0; i--)
            Sink(heap[i], i);
    }

    public int Count { get; private set; }

    public int Pop()
    {
        int top = heap[0];
        Sink(heap[--Count], 0);
        return top;
    }

    /// <summary>Changes the key of a vertex that is still in the heap.</summary>
    public void AddToKey(int vertex, long amount)
    {
        keys[vertex] += amount;
        int i = place[vertex];
        if (amount < 0)
        {
            Sink(vertex, i);
            return;
        }

        for (; i > 0 && keys[heap[(i - 1) / 2]] < keys[vertex]; i = (i - 1) / 2)
            Put(heap[(i - 1) / 2], i);
        Put(vertex, i);
    }

    private void Sink(int vertex, int i)
    {
        for (int child; (child = 2 * i + 1) < Count; i = child)
        {
            if (child + 1 < Count && keys[heap[child + 1]] > keys[heap[child]])
                child++;
            if (keys[heap[child]] <= keys[vertex])
                break;
            Put(heap[child], i);
        }

        Put(vertex, i);
    }

    private void Put(int vertex, int i) => (heap[i], place[vertex]) = (vertex, i);
}
