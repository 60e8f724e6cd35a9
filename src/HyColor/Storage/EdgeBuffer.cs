using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Collects edges on one thread, in any order and with repeats, for <see cref="AdjacencyBuilder"/>.
/// </summary>
/// <remarks>
/// Files mostly list a vertex's edges together, so edges are kept in runs: the shared end once, as its bitwise
/// complement, and then each other end. That is 4 bytes an edge for such files and 8 at worst.
/// </remarks>
internal sealed class EdgeBuffer
{
    private const int FirstBlockLength = 1 << 8;
    private const int MaxBlockLength = 1 << 22;

    private readonly List<Block> fullBlocks = [];
    private int[] block = [];
    private int used;
    private int sharedEnd = -1;

    /// <summary>The edges added, with repeats and without loops.</summary>
    public long Count { get; private set; }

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

        Count++;
        if (used + 2 > block.Length)
            StartBlock();
        if (u == sharedEnd)
            block[used++] = v;
        else if (v == sharedEnd)
            block[used++] = u;
        else
            StartRun(u, v);
    }

    /// <summary>Replaces every vertex number x by <c>newNumber[x]</c>. No two may get the same number.</summary>
    public void Renumber(ReadOnlySpan<int> newNumber)
    {
        foreach (Block part in new List<Block>(fullBlocks) { new(block, used) })
        {
            foreach (ref int entry in part.Entries)
                entry = entry < 0 ? ~newNumber[~entry] : newNumber[entry];
        }

        sharedEnd = -1;
    }

    /// <summary>Hands over the blocks, each of which starts with a run, and leaves the buffer without them.</summary>
    public List<Block> TakeBlocks()
    {
        List<Block> blocks = [.. fullBlocks, new(block, used)];
        fullBlocks.Clear();
        (block, used, sharedEnd) = ([], 0, -1);
        return blocks;
    }

    private void StartRun(int u, int v)
    {
        if (sharedEnd >= 0 && block[used - 2] < 0 && block[used - 1] == v)
        {
            // The last edge started a run on its first end, but it is the second end that repeats.
            block[used - 1] = sharedEnd;
            block[used - 2] = ~v;
            block[used++] = u;
            sharedEnd = v;
            return;
        }

        block[used++] = ~u;
        block[used++] = v;
        sharedEnd = u;
    }

    private void StartBlock()
    {
        if (used > 0)
            fullBlocks.Add(new(block, used));
        block = LargeArray.Unset<int>(Math.Clamp(2 * block.Length, FirstBlockLength, MaxBlockLength));
        (used, sharedEnd) = (0, -1);
    }

    // A class, because lists of a struct are not precompiled and would cost start-up time.
    internal sealed class Block(int[] array, int length)
    {
        public Span<int> Entries => array.AsSpan(0, length);
    }
}
