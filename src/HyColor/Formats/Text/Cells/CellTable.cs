using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;

namespace HyColor.Formats.Text;

/// <summary>
/// Numbers distinct strings of bytes from 0, as they are added. One thread at a time may add, while any number of
/// others call <see cref="FindAll"/>: they see a cell whole or not at all.
/// </summary>
internal sealed class CellTable
{
    /// <summary>The number of the empty cell, which is not counted.</summary>
    public const int Empty = -1;

    /// <summary>What <see cref="FindAll"/> gives for a cell that it did not see.</summary>
    private const int Missing = -2;

    /// <summary>So many lookups wait for memory together.</summary>
    private const int Batch = 64;

    /// <summary>The slot of a new cell is asked for so many cells before it is written.</summary>
    private const int WarmDistance = 16;

    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>Drawn for each process, so that no file can be made to collide. Numbers do not depend on it.</summary>
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64() | 1;

    // Open addressing with linear probing. A slot is 0, or has a cell's hash above the place of its record.
    private ulong[] slots = new ulong[64];

    // A record is a word with the cell's number above its length, and then its bytes, filled up to words with zeros.
    private ulong[] records = new ulong[64];
    private int[] recordOf = new int[16];
    private int recordsEnd = 1;

    public int Count { get; private set; }

    /// <summary>The bytes of a cell.</summary>
    public ReadOnlySpan<byte> this[int id]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (id == Empty)
                return [];
            int length = (int)records[recordOf[id]];
            return BytesAt(recordOf[id] + 1, length);
        }
    }

    /// <summary>The number of a cell, new if need be.</summary>
    public int Add(ReadOnlySpan<byte> cell)
    {
        if (cell.IsEmpty)
            return Empty;
        Stage(cell.Length)[^1] = 0;
        Span<byte> staged = BytesAt(recordsEnd + 1, 8 * Words(cell.Length));
        cell.CopyTo(staged);
        var whole = new Cell(0, cell.Length);
        return AddStaged(staged, whole, Hash(staged, whole));
    }

    /// <summary>The number of a cell, or a negative one. Any threads may call it, while none adds.</summary>
    public int Find(ReadOnlySpan<byte> cell)
    {
        byte[] padded = [.. cell, 0, 0, 0, 0, 0, 0, 0];
        var whole = new Cell(0, cell.Length);
        ulong slot = slots[SlotOf(padded, whole, Hash(padded, whole))];
        return slot == 0 ? Missing : (int)(records[(int)slot] >> 32);
    }

    /// <summary>Looks cells up for <see cref="AddMissing"/>. At least 8 bytes must follow each in the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindAll(ReadOnlySpan<byte> text, ReadOnlySpan<Cell> cells, Span<int> ids)
    {
        for (int from = 0; from < cells.Length; from += Batch)
        {
            // Each step is a loop of its own, so that its cache misses overlap. A hash becomes a place, then a number.
            ReadOnlySpan<Cell> batch = cells.Slice(from, Math.Min(Batch, cells.Length - from));
            Span<int> found = ids.Slice(from, batch.Length);
            ulong[] table = Volatile.Read(ref slots);
            HashAll(text, batch, found, table);
            foreach (ref int hash in found)
                hash = FirstWithHash(table, (uint)hash);

            // Read after the slots, so it has every record that they point to.
            ulong[] known = Volatile.Read(ref records);
            foreach (int place in found)
            {
                Prefetch.Line(ref known[place]);
                Prefetch.Line(ref known[Math.Min(place + 2, known.Length - 1)]);
            }

            CompareAll(text, batch, found, known);
        }
    }

    /// <summary>Completes the numbers that <see cref="FindAll"/> gave, and adds the new cells in their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMissing(ReadOnlySpan<byte> text, ReadOnlySpan<Cell> cells, Span<int> ids)
    {
        for (int i = 0; i < ids.Length; i++)
        {
            if (i + WarmDistance < ids.Length && ids[i + WarmDistance] == Missing)
                Prefetch.Line(ref slots[Home(Hash(text, cells[i + WarmDistance]), slots)]);
            if (ids[i] != Missing)
                continue;
            Span<ulong> words = Stage(cells[i].Length);
            for (int word = 0; word < words.Length; word++)
                words[word] = Word(text, cells[i], word);
            ids[i] = AddStaged(text, cells[i], Hash(text, cells[i]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void HashAll(ReadOnlySpan<byte> text, ReadOnlySpan<Cell> cells, Span<int> hashes, ulong[] table)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            uint hash = Hash(text, cells[i]);
            hashes[i] = (int)hash;
            Prefetch.Line(ref table[Home(hash, table)]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void CompareAll(ReadOnlySpan<byte> text, ReadOnlySpan<Cell> cells, Span<int> places, ulong[] records)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            places[i] = cells[i].Length == 0 ? Empty
                : Holds(records, places[i], text, cells[i]) ? (int)(records[places[i]] >> 32)
                : Missing;
        }
    }

    private static int Words(int bytes) => (bytes + 7) >> 3;

    /// <summary>Eight bytes of a cell, with zeros for those past its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Word(ReadOnlySpan<byte> text, Cell cell, int index)
    {
        ulong word = MemoryMarshal.Read<ulong>(text.Slice(cell.Start + 8 * index, 8));
        int past = 8 * index + 8 - cell.Length;

        // The bits past the end, or 0 where there are none, without a branch.
        int spare = 8 * (past & ~(past >> 31));
        return word & (BitConverter.IsLittleEndian ? ulong.MaxValue >> spare : ulong.MaxValue << spare);
    }

    /// <summary>Folded multiplication, as in wyhash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, ulong word) => Math.BigMul(hash ^ word, GoldenRatio, out ulong low) ^ low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(ReadOnlySpan<byte> text, Cell cell)
    {
        ulong hash = Seed + (uint)cell.Length;
        for (int word = 0; word < Words(cell.Length); word++)
            hash = Mix(hash, Word(text, cell, word));
        return (uint)(hash * GoldenRatio >> 32);
    }

    private static int Home(uint hash, ulong[] table) => (int)((ulong)hash * (uint)table.Length >> 32);

    /// <summary>The place of the first record with this hash, or 0, where a record of no length stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstWithHash(ulong[] table, uint hash)
    {
        for (int at = Home(hash, table); ; at = at + 1 & table.Length - 1)
        {
            ulong slot = Volatile.Read(ref table[at]);
            if (slot >> 32 == hash || slot == 0)
                return (int)slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(ulong[] records, int place, ReadOnlySpan<byte> text, Cell cell)
    {
        if ((int)records[place] != cell.Length)
            return false;
        ulong difference = 0;
        for (int word = 0; word < Words(cell.Length); word++)
            difference |= records[place + 1 + word] ^ Word(text, cell, word);
        return difference == 0;
    }

    /// <summary>Bytes of a record, which has room for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> BytesAt(int word, int length) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<ulong, byte>(ref records[word]), length);

    /// <summary>The words for the bytes of the next record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Stage(int length)
    {
        long end = recordsEnd + 1L + Words(length);
        if (end > records.Length)
            GrowRecords(end);
        return new(records, recordsEnd + 1, Words(length));
    }

    private void GrowRecords(long end)
    {
        if (end > Array.MaxLength)
            throw new InsufficientMemoryException("The file has more names than HyColor can hold.");
        ulong[] larger = LargeArray.Unset<ulong>((int)Math.Min(2 * end, Array.MaxLength));
        Array.Copy(records, larger, recordsEnd);
        Volatile.Write(ref records, larger);
    }

    /// <summary>The slot that has the cell, or the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ReadOnlySpan<byte> text, Cell cell, uint hash)
    {
        int at = Home(hash, slots);
        while (slots[at] != 0 && !(slots[at] >> 32 == hash && Holds(records, (int)slots[at], text, cell)))
            at = at + 1 & slots.Length - 1;
        return at;
    }

    /// <summary>Finds the cell, or else makes a record of its bytes, which were just staged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddStaged(ReadOnlySpan<byte> text, Cell cell, uint hash)
    {
        int at = SlotOf(text, cell, hash);
        if (slots[at] != 0)
            return (int)(records[(int)slots[at]] >> 32);
        if (Count == recordOf.Length)
            recordOf = LargeArray.Grown(recordOf, 2 * Count);
        recordOf[Count] = recordsEnd;
        records[recordsEnd] = (ulong)Count << 32 | (uint)cell.Length;
        Volatile.Write(ref slots[at], (ulong)hash << 32 | (uint)recordsEnd);
        recordsEnd += 1 + Words(cell.Length);
        Count++;
        if (Count > slots.Length / 2)
            Grow();
        return Count - 1;
    }

    /// <summary>Slots go by the high bits of the hash, so both tables are walked in order.</summary>
    private void Grow()
    {
        if (slots.Length > Array.MaxLength / 2)
            throw new InsufficientMemoryException("The file has more names than HyColor can hold.");
        ulong[] larger = LargeArray.Grown<ulong>([], 2 * slots.Length);
        foreach (ulong slot in slots)
        {
            if (slot == 0)
                continue;
            int at = Home((uint)(slot >> 32), larger);
            while (larger[at] != 0)
                at = at + 1 & larger.Length - 1;
            larger[at] = slot;
        }

        Volatile.Write(ref slots, larger);
    }
}
