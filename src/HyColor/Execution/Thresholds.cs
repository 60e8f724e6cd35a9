using System.Runtime.Intrinsics;

namespace HyColor.Execution;

/// <summary>
/// The sizes that tests must be able to cross. They lower them, so that tiny graphs take the paths of huge ones.
/// </summary>
internal sealed record Thresholds
{
    private static readonly Thresholds Defaults = new();
    private static readonly AsyncLocal<Thresholds?> Override = new();

    /// <summary>The settings of this flow of execution. Reading them is slow, so keep it out of loops.</summary>
    public static Thresholds Current
    {
        get => Override.Value ?? Defaults;
        set => Override.Value = value;
    }

    /// <summary>False selects the plain twin of every vector kernel.</summary>
    public bool UseVectors { get; init; } = Vector128.IsHardwareAccelerated;

    /// <summary>The most entries in one array of an adjacency.</summary>
    public int ChunkEntries { get; init; } = 1 << 28;

    /// <summary>A pass over fewer entries than this stays on one thread.</summary>
    public long ParallelEntries { get; init; } = 1 << 19;

    /// <summary>A graph of fewer entries is written straight to its rows, since it stays in the cache.</summary>
    public long CachedEntries { get; init; } = 1 << 20;

    /// <summary>A wave of peeling with more entries is done on several threads, and sorts the next one.</summary>
    public long WaveEntries { get; init; } = 1 << 18;

    /// <summary>From so many entries on, a copy of a graph is a noticeable part of a run's time and memory.</summary>
    public long HugeEntries { get; init; } = 1 << 23;

    /// <summary>The most bytes that one search may spend on a table or a bit matrix.</summary>
    public long TableBytes { get; init; } = 48 << 20;

    /// <summary>
    /// The work before clause learning begins: most graphs are settled by cliques and colorings in less.
    /// </summary>
    public long WorkBeforeSat { get; init; } = 50 * Budget.Millisecond;

    /// <summary>Class extraction leaves so many vertices to the memetic search.</summary>
    public int ExtractionRest { get; init; } = 400;

    /// <summary>If set, budgets poll at every step, and a call counts as canceled after so many polls.</summary>
    public long? StopAtPoll { get; init; }
}
