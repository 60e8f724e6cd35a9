using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HyColor.Execution;

/// <summary>
/// Allocates the arrays that grow with the graph. On Linux it asks for huge pages, which spares a third of the time
/// to a first coloring: page faults and address translation are most of what a pass over fresh memory costs.
/// </summary>
internal static class LargeArray
{
    /// <summary>Clearing less takes less time than compiling the code that would spare it.</summary>
    private const int SmallBytes = 1 << 18;

    private const int HugePageBytes = 2 << 20;

    /// <summary>This is MADV_HUGEPAGE in the headers of Linux.</summary>
    private const int AdviseHugePages = 14;

    private static bool canAdvise = OperatingSystem.IsLinux();

    /// <summary>An array whose content is undefined.</summary>
    public static T[] Unset<T>(int length)
        where T : unmanaged
    {
        long bytes = (long)length * Unsafe.SizeOf<T>();
        if (bytes < SmallBytes)
            return new T[length];
        T[] array = GC.AllocateUninitializedArray<T>(length);
        if (bytes >= 2 * HugePageBytes && canAdvise)
            Advise(Marshal.UnsafeAddrOfPinnedArrayElement(array, 0), bytes);
        return array;
    }

    public static int[] Filled(int length, int value)
    {
        // It fills by copying, since Array.Fill is compiled on first use.
        const int Block = 1 << 10;
        int[] array = Unset<int>(length);
        for (int i = 0; i < Math.Min(length, Block); i++)
            array[i] = value;
        for (long done = Block; done < length; done += Block)
            Array.Copy(array, 0, array, (int)done, (int)Math.Min(Block, length - done));
        return array;
    }

    /// <summary>A longer copy, filled up with zeros.</summary>
    public static T[] Grown<T>(T[] array, int length)
        where T : unmanaged
    {
        T[] longer = Unset<T>(length);
        Array.Copy(array, longer, array.Length);
        Array.Clear(longer, array.Length, length - array.Length);
        return longer;
    }

    // It is only advice, so nothing breaks if the collector moves the array or the kernel declines.
    private static void Advise(nint start, long bytes)
    {
        try
        {
            nint aligned = start & -Environment.SystemPageSize;
            _ = Madvise(aligned, (nuint)(bytes + start - aligned), AdviseHugePages);
        }
        catch (TypeLoadException)
        {
            canAdvise = false;
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Madvise(nint start, nuint length, int advice);
}
