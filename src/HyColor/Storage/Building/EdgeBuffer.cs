using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Collects edges on one thread, in any order and with repeats, for <see cref="AdjacencyBuilder"/>.
/// </summary>
/// <remarks>
/// Files mostly list a vertex's edges together, so edges are kept as <see cref="Runs"/>. That is 4 bytes an edge for
/// such files and 8 at worst.
/// </remarks>
internal sealed class EdgeBuffer
{
    /// <summary>Single edges wait until they have so many ends, which show what column the runs follow.</summary>
    private const int MaxWaiting = 1 << 12;

    /// <summary>So many ends are enough to tell which column is sorted.</summary>
    private const int SampleLength = 512;

    /// <summary>Blocks double up to this length, which bounds the room that the last one wastes.</summary>
    private const int MaxBlockLength = 1 << 24;

    private readonly int pieceLength = Runs.PieceLength;

    /// <summary>Fewer edges do not repay compiling the vector kernel.</summary>
    private readonly long vectorsFrom =
        Thresholds.Current.UseVectors ? Thresholds.Current.ParallelEntries / 2 : long.MaxValue;

    private readonly List<Runs> pieces = [];
    private long[] waiting = [];
    private int waitingCount;
    private int[] block = [];
    private int pieceStart;
    private int used;
    private int keyColumn;
    private long stored;

    /// <summary>The edges added, with repeats and without loops.</summary>
    public long Count => stored + waitingCount / 2;

    public long LoopCount { get; private set; }

    /// <summary>Adds an edge between two vertex numbers, from 0. A loop is only counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int u, int v)
    {
        if (u == v)
        {
            LoopCount++;
            return;
        }

        if (waitingCount == waiting.Length)
            MakeRoomToWait();
        waiting[waitingCount] = u;
        waiting[waitingCount + 1] = v;
        waitingCount += 2;
    }

    /// <summary>Adds an edge for each two numbers, which count from 1. It is much faster than one by one.</summary>
    /// <returns>False, with nothing added, if a number is out of range or they are too few to show an order.</returns>
    public bool TryAddPairs(ReadOnlySpan<long> ends, int highest)
    {
        if (ends.Length < SampleLength)
            return false;
        StoreWaiting();
        return TryStore(ends, first: 1, highest);
    }

    /// <summary>Replaces every vertex number x by <c>newNumber[x]</c>. No two may get the same number.</summary>
    public void Renumber(int[] newNumber)
    {
        StoreWaiting();
        EndPiece();
        Slices.ForEach(pieces.Count, stored, (_, i) =>
        {
            // The sign is all ones for a key, and flips its bits there and back.
            foreach (ref int entry in pieces[i].Entries)
            {
                int sign = entry >> 31;
                entry = newNumber[entry ^ sign] ^ sign;
            }
        });
    }

    /// <summary>Hands over the edges in their order, and leaves the buffer without them.</summary>
    public List<Runs> TakePieces()
    {
        StoreWaiting();
        EndPiece();
        List<Runs> all = [.. pieces];
        pieces.Clear();
        block = [];
        pieceStart = 0;
        used = 0;
        return all;
    }

    private void MakeRoomToWait()
    {
        if (waiting.Length < MaxWaiting)
            waiting = LargeArray.Grown(waiting, Math.Max(16, 4 * waiting.Length));
        else
            StoreWaiting();
    }

    private void StoreWaiting()
    {
        if (waitingCount > 0)
            _ = TryStore(new(waiting, 0, waitingCount), first: 0, int.MaxValue);
        waitingCount = 0;
    }

    private bool TryStore(ReadOnlySpan<long> ends, int first, int range)
    {
        if (used - pieceStart >= pieceLength)
            EndPiece();
        if (used + ends.Length > block.Length)
        {
            EndPiece();
            block = LargeArray.Unset<int>(Math.Max(ends.Length, Math.Min(2 * block.Length, MaxBlockLength)));
            pieceStart = 0;
            used = 0;
        }

        ChooseKeyColumn(ends[..Math.Min(ends.Length, SampleLength)]);
        var writer = new RunWriter(first, range, keyColumn);
        Span<int> target = new(block, used, ends.Length);
        int length = stored >= vectorsFrom
            ? writer.WriteByVectors(ends, target, out int loops)
            : writer.WritePlainly(ends, target, out loops);
        if (length < 0)
            return false;

        used += length;
        stored += ends.Length / 2 - loops;
        LoopCount += loops;
        return true;
    }

    /// <summary>A column that ascends is the key, or else the one that changes less often.</summary>
    private void ChooseKeyColumn(ReadOnlySpan<long> ends)
    {
        int changes = Changes(ends, keyColumn);
        int otherChanges = Changes(ends, 1 - keyColumn);
        if (otherChanges < changes)
            keyColumn = 1 - keyColumn;

        static int Changes(ReadOnlySpan<long> ends, int column)
        {
            int changes = 0;
            bool descends = false;
            for (int i = column + 2; i < ends.Length; i += 2)
            {
                changes += ends[i] != ends[i - 2] ? 1 : 0;
                descends |= ends[i] < ends[i - 2];
            }

            return descends ? changes : 0;
        }
    }

    private void EndPiece()
    {
        if (used > pieceStart)
            pieces.Add(new(block, pieceStart, used - pieceStart));
        pieceStart = used;
    }
}
