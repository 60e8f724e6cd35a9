using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Edges in a part of an array, as runs that share an end: that end, the key, as its bitwise complement, and then one
/// or more other ends. The next run may have the same key.
/// </summary>
/// <remarks>A class, because lists of a struct are not precompiled and would cost start-up time.</remarks>
internal sealed class Runs(int[] array, int start, int length)
{
    /// <summary>The entries that are worth handing to a thread at once.</summary>
    public static int PieceLength => (int)Math.Min(Thresholds.Current.ParallelEntries / 2, 1 << 18);

    public Span<int> Entries => array.AsSpan(start, length);

    public int FirstKey => ~array[start];

    public Runs Slice(int from, int to) => new(array, start + from, to - from);
}
