using System.Globalization;

namespace HyColor.Execution;

/// <summary>
/// Tells what the process may still allocate, so that a graph that is too large gets a message with the amount and not
/// a crash. It also keeps dead arrays from adding to the peak.
/// </summary>
internal static class Memory
{
    /// <summary>Below this, asking the collector costs more than it tells.</summary>
    private const long SmallBytes = 16 << 20;

    /// <summary>A smaller heap is left to the collector.</summary>
    private const long LeastCollectedBytes = 4 * SmallBytes;

    // So much garbage is put up with, and on top of it one byte for every so many that are alive.
    private const long ToleratedBytes = 2 * SmallBytes;
    private const int AliveBytesPerTolerated = 8;

    /// <summary>A collection stops all of the host's threads, so the host must ask for it.</summary>
    private static readonly bool MayCollect = AppContext.TryGetSwitch("HyColor.CollectGarbage", out bool isOn) && isOn;

    public static long LimitBytes => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Whether so many more bytes fit, once the garbage is gone.</summary>
    public static bool HasRoomFor(long bytes)
    {
        if (bytes < SmallBytes || GC.GetTotalMemory(false) + bytes <= LimitBytes)
            return true;

        ReleaseGarbage();
        return AliveBytes() + bytes <= LimitBytes;
    }

    /// <summary>Refuses, with the amount, an allocation that cannot succeed.</summary>
    /// <param name="bytes">The bytes needed on top of those in use.</param>
    /// <param name="what">The subject of the message, such as "A graph of 5 vertices".</param>
    /// <exception cref="InsufficientMemoryException">There is no room.</exception>
    public static void Require(long bytes, string what)
    {
        if (!HasRoomFor(bytes))
            throw Shortage(GC.GetTotalMemory(false) + bytes, what);
    }

    /// <summary>
    /// The refusal of something that needs so many bytes in all, which the caller has found not to fit.
    /// </summary>
    public static InsufficientMemoryException Shortage(long totalBytes, string what) => new(string.Create(
        CultureInfo.InvariantCulture,
        $"{what} needs about {(Math.Max(totalBytes, LimitBytes) >> 20) + 1:N0} MB of memory, "
        + $"and {LimitBytes >> 20:N0} MB are available."));

    /// <summary>
    /// Collects once the garbage may be a fair part of the heap. By itself, the collector lets large arrays pile up to
    /// several times what is alive.
    /// </summary>
    public static void LimitGarbage()
    {
        if (!MayCollect || GC.GetTotalMemory(false) < LeastCollectedBytes)
            return;
        long alive = AliveBytes();
        if (GC.GetTotalMemory(false) > alive + alive / AliveBytesPerTolerated + ToleratedBytes)
            GC.Collect();
    }

    /// <summary>Gives dead buffers back to the system, so that they do not add to the next peak.</summary>
    public static void ReleaseGarbage()
    {
        if (MayCollect)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    /// <summary>
    /// Call it before a large allocation that replaces another. <see cref="LimitGarbage"/> cannot see that an array has
    /// died since the last collection, so the peak would hold both.
    /// </summary>
    public static void ReleaseGarbageBefore(long bytes)
    {
        if (bytes >= SmallBytes)
            ReleaseGarbage();
    }

    /// <summary>What survived the last full collection is the best guess at what is alive.</summary>
    private static long AliveBytes()
    {
        GCMemoryInfo last = GC.GetGCMemoryInfo(GCKind.FullBlocking);
        return last.HeapSizeBytes - last.FragmentedBytes;
    }
}
