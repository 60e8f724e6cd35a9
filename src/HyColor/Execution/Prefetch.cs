using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace HyColor.Execution;

/// <summary>Asks for memory that will be needed soon, so that the waits for several places overlap.</summary>
internal static class Prefetch
{
    // Each type has its own, since a generic method would not be precompiled, nor inlined in code that is.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line(ref ushort place) => Line(ref Unsafe.As<ushort, byte>(ref place));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line(ref int place) => Line(ref Unsafe.As<int, byte>(ref place));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line(ref long place) => Line(ref Unsafe.As<long, byte>(ref place));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line(ref ulong place) => Line(ref Unsafe.As<ulong, byte>(ref place));

    /// <summary>It is only a hint, so nothing breaks if the collector moves the place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Line(ref byte place)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref place));
        else
            _ = Volatile.Read(ref place);
    }
}
