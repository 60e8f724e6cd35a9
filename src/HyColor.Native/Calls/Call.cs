using System.Runtime.InteropServices;

namespace HyColor.Native;

/// <summary>
/// One operation, from its arguments to its reply. The caller fetches progress and is never called back, so its code
/// runs on its own thread, where it can also answer Ctrl-C.
/// </summary>
internal sealed class Call : IDisposable
{
    /// <summary>What a main thread has on Linux. Other threads get less on some systems.</summary>
    private const int StackBytes = 8 << 20;

    /// <summary>It is made beforehand, for when there is no memory left to make it.</summary>
    private static readonly Reply NoMemory = Failures.Of(new InsufficientMemoryException("The memory ran out."));

    private readonly object gate = new();
    private readonly CancellationTokenSource cancellation = new();
    private readonly Queue<Reply> steps = new();

    /// <summary>Null once the operation has begun, so that a finished call does not keep its arguments alive.</summary>
    private Dictionary<string, object>? arguments = [];
    private Reply? outcome;
    private nint nativeReply;
    private bool isFreed;

    /// <summary>What the operation made for later calls, such as a graph.</summary>
    public object Product =>
        Volatile.Read(ref outcome)?.Product ?? throw new InvalidOperationException("The call has made nothing.");

    public void Set(string name, object value)
    {
        lock (gate)
            ArgumentsSoFar()[name] = value;
    }

    public void Run(string operation) => Perform(operation, Begin());

    public void Start(string operation)
    {
        Request request = Begin();
        try
        {
            new Thread(() => Perform(operation, request), StackBytes) { IsBackground = true }.Start();
        }
        catch (OutOfMemoryException)
        {
            // Without an outcome, a caller who waits would wait for good.
            Finish(NoMemory);
        }
    }

    /// <summary>Gives the steps in their order, and then the outcome.</summary>
    public CallState Wait(int milliseconds, out nint fields)
    {
        lock (gate)
        {
            fields = 0;
            if (arguments is not null)
                return CallState.Refused;
            if (steps.Count == 0 && outcome is null)
                Monitor.Wait(gate, milliseconds);
            if (isFreed)
                return CallState.Refused;

            Reply? reply = steps.Count > 0 ? steps.Dequeue() : outcome;
            if (reply is null)
                return CallState.Running;
            FreeNativeReply();
            nativeReply = NativeValue.Write(reply);
            fields = nativeReply;
            return reply.State;
        }
    }

    public void Cancel() => cancellation.Cancel();

    /// <summary>The cancellation is left to the collector, since the operation may still use it.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            isFreed = true;
            FreeNativeReply();
        }

        Cancel();
    }

    private Dictionary<string, object> ArgumentsSoFar() =>
        arguments ?? throw new InvalidOperationException("The call has begun.");

    private Request Begin()
    {
        lock (gate)
        {
            var request = new Request(ArgumentsSoFar(), AddStep, cancellation.Token);
            arguments = null;
            return request;
        }
    }

    private void AddStep(Reply step)
    {
        lock (gate)
        {
            steps.Enqueue(step);
            Monitor.PulseAll(gate);
        }
    }

    private void Perform(string operation, Request request)
    {
        Reply reply;
        try
        {
            reply = Operations.Named(operation)(request);
        }
        catch (Exception error)
        {
            reply = FailureOf(error);
        }

        Finish(reply);
    }

    /// <summary>An exception on the operation's own thread would end the caller's process.</summary>
    private static Reply FailureOf(Exception error)
    {
        try
        {
            return Failures.Of(error);
        }
        catch (OutOfMemoryException)
        {
            return NoMemory;
        }
    }

    private void Finish(Reply reply)
    {
        lock (gate)
        {
            outcome = reply;
            Monitor.PulseAll(gate);
        }
    }

    private void FreeNativeReply()
    {
        Marshal.FreeHGlobal(nativeReply);
        nativeReply = 0;
    }
}
