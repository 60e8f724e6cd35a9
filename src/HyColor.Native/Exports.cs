using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using HyColor.Cli;

namespace HyColor.Native;

/// <summary>
/// The functions of hycolor.h, which describes them. A call is known by a number and not by a pointer, so one that was
/// freed is refused. No exception may leave these, since it would end the process.
/// </summary>
internal static unsafe class Exports
{
    private static readonly ConcurrentDictionary<long, Call> Calls = new();
    private static long lastHandle;

    [UnmanagedCallersOnly(EntryPoint = "hycolor_new")]
    public static long New()
    {
        try
        {
            long handle = Interlocked.Increment(ref lastHandle);
            Calls[handle] = new Call();
            return handle;
        }
        catch (OutOfMemoryException)
        {
            return 0;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "hycolor_set")]
    public static CallState Set(long handle, byte* name, FieldType type, void* data, long size) =>
        Guarded(handle, call =>
        {
            object value = NativeValue.Read(type, data, size);
            call.Set(TextAt(name), type == FieldType.Call ? Calls[(long)value].Product : value);
            return CallState.Done;
        });

    [UnmanagedCallersOnly(EntryPoint = "hycolor_run")]
    public static CallState Run(long handle, byte* operation) => Guarded(handle, call =>
    {
        call.Run(TextAt(operation));
        return CallState.Done;
    });

    [UnmanagedCallersOnly(EntryPoint = "hycolor_start")]
    public static CallState Start(long handle, byte* operation) => Guarded(handle, call =>
    {
        call.Start(TextAt(operation));
        return CallState.Done;
    });

    [UnmanagedCallersOnly(EntryPoint = "hycolor_wait")]
    public static CallState Wait(long handle, int milliseconds, nint* reply) =>
        reply is null ? CallState.Refused : Guarded(handle, call => call.Wait(milliseconds, out *reply));

    [UnmanagedCallersOnly(EntryPoint = "hycolor_cancel")]
    public static void Cancel(long handle) => Guarded(handle, call =>
    {
        call.Cancel();
        return CallState.Done;
    });

    [UnmanagedCallersOnly(EntryPoint = "hycolor_free")]
    public static void Free(long handle) => Guarded(handle, call =>
    {
        Calls.TryRemove(handle, out _);
        call.Dispose();
        return CallState.Done;
    });

    [UnmanagedCallersOnly(EntryPoint = "hycolor_main")]
    public static int RunCommand(int count, byte** arguments)
    {
        try
        {
            // A library has neither the command's settings nor an entry assembly, from which its version is read.
            AppContext.SetSwitch("HyColor.CollectGarbage", true);
            Assembly.SetEntryAssembly(typeof(Program).Assembly);
            return Program.Main([.. Enumerable.Range(0, count).Skip(1).Select(i => TextAt(arguments[i]))]);
        }
        catch (Exception error)
        {
            // This is EX_SOFTWARE of sysexits.h, which the command has no other use for.
            const int InternalError = 70;
            Console.Error.WriteLine(error);
            return InternalError;
        }
    }

    private static CallState Guarded(long handle, Func<Call, CallState> step)
    {
        try
        {
            return step(Calls[handle]);
        }
        catch (Exception)
        {
            // An operation's own faults are in its reply. What arrives here is a misuse of the interface.
            return CallState.Refused;
        }
    }

    private static string TextAt(byte* text) =>
        Marshal.PtrToStringUTF8((nint)text) ?? throw new ArgumentNullException(nameof(text));
}
