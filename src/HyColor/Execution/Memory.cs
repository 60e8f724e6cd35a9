using System.Globalization;

namespace HyColor.Execution;

/// <summary>What the process may still allocate.</summary>
internal static class Memory
{
    /// <summary>Below this, asking the collector costs more than it tells.</summary>
    private const long SmallBytes = 16 << 20;

    public static long LimitBytes => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Whether so many more bytes fit, after a collection if need be.</summary>
    public static bool HasRoomFor(long bytes)
    {
        if (bytes < SmallBytes || Fits())
            return true;
        ReleaseGarbage();
        return Fits();

        bool Fits() => GC.GetTotalMemory(false) + bytes <= LimitBytes;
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

    /// <summary>Gives dead buffers back to the system, so that they do not add to the next peak.</summary>
    public static void ReleaseGarbage() =>
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
}
