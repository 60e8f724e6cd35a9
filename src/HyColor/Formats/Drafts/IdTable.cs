using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;

namespace HyColor.Formats.Drafts;

/// <summary>
/// The vertices of ids that are not negative. An array covers as many ids as the vertices so far justify, and the
/// others are hashed.
/// </summary>
internal sealed class IdTable
{
    private const int DirectIdsPerVertex = 8;
    private const int MaxDirectIds = 1 << 29;

    // Both hold a vertex plus one, or 0 for none. The hash table is open, with linear probing.
    private int[] direct = new int[1024];
    private Slot[] hashed = new Slot[64];
    private int hashedCount;
    private int count;

    /// <summary>The vertex of an id, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(long id) => ((ulong)id < (ulong)direct.Length ? direct[id] : hashed[PlaceOf(id)].Vertex) - 1;

    /// <summary>Asks for the memory that <see cref="Find"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Warm(long id)
    {
        if ((ulong)id < (ulong)direct.Length)
            Prefetch.Line(ref direct[id]);
        else
            Prefetch.Line(ref hashed[Home(id)].Vertex);
    }

    /// <summary>Adds an id that is new.</summary>
    public void Add(long id, int vertex)
    {
        count++;
        if (id >= direct.Length && id < Math.Min((long)DirectIdsPerVertex * count, MaxDirectIds))
        {
            direct = LargeArray.Grown(direct, (int)BitOperations.RoundUpToPowerOf2((uint)id + 1));
            Rehash(hashed.Length);
        }

        Put(id, vertex + 1);
        if (2 * hashedCount > hashed.Length)
            Rehash(2 * hashed.Length);
    }

    /// <summary>The ids in ascending order, and each vertex's place among them. Every vertex must have an id.</summary>
    public (long[] Ids, int[] Places) Sort()
    {
        long[] ids = LargeArray.Unset<long>(count);
        int[] places = LargeArray.Unset<int>(count);
        int small = 0;
        for (int id = 0; id < direct.Length; id++)
        {
            if (direct[id] != 0)
            {
                ids[small] = id;
                places[direct[id] - 1] = small;
                small++;
            }
        }

        int end = small;
        foreach (Slot slot in hashed)
        {
            if (slot.Vertex != 0)
                ids[end++] = slot.Id;
        }

        Array.Sort(ids, small, count - small);
        for (int place = small; place < count; place++)
            places[Find(ids[place])] = place;
        return (ids, places);
    }

    /// <summary>Fibonacci hashing: the high bits of the product depend on all bits of the id.</summary>
    private int Home(long id) => (int)(((ulong)id * 0x9E3779B97F4A7C15 >> 32) * (uint)hashed.Length >> 32);

    /// <summary>Where the id is in the hash table, or where it would go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(long id)
    {
        int place = Home(id);
        while (hashed[place].Vertex != 0 && hashed[place].Id != id)
            place = place + 1 & hashed.Length - 1;
        return place;
    }

    private void Put(long id, int vertexPlusOne)
    {
        if (id < direct.Length)
        {
            direct[id] = vertexPlusOne;
        }
        else
        {
            hashed[PlaceOf(id)] = new() { Id = id, Vertex = vertexPlusOne };
            hashedCount++;
        }
    }

    private void Rehash(int length)
    {
        Slot[] old = hashed;
        hashed = LargeArray.Grown<Slot>([], length);
        hashedCount = 0;
        foreach (Slot slot in old)
        {
            if (slot.Vertex != 0)
                Put(slot.Id, slot.Vertex);
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Slot
    {
        public long Id;
        public int Vertex;
    }
}
