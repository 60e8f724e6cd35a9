using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace HyColor.Execution;

/// <summary>
/// Runs the parts of one pass over a large graph side by side. A small pass stays on the calling thread, since starting
/// another would take longer than the pass.
/// </summary>
internal static class Slices
{
    /// <summary>A pass has many more ranges than threads, since degrees are uneven.</summary>
    private const int RangesPerThread = 32;

    private static readonly AsyncLocal<int> ThreadLimit = new();

    /// <summary>The most threads that this flow of execution may keep busy.</summary>
    public static int Threads =>
        Math.Min(Environment.ProcessorCount, ThreadLimit.Value > 0 ? ThreadLimit.Value : int.MaxValue);

    /// <summary>Keeps every pass to so many threads, until the result is disposed.</summary>
    public static Scope Limit(int threads)
    {
        var scope = new Scope(ThreadLimit.Value);
        ThreadLimit.Value = threads;
        return scope;
    }

    /// <summary>How many parts a pass over so many entries is worth.</summary>
    public static int CountFor(long entries, int maximum = int.MaxValue) =>
        entries < Thresholds.Current.ParallelEntries ? 1 : Math.Min(Threads, maximum);

    /// <summary>Calls <paramref name="part"/> once per index, each on a thread of its own, and waits for all.</summary>
    /// <remarks>It starts plain threads: parts may wait for each other, and the pool costs start-up time.</remarks>
    public static void Run(int count, Action<int> part)
    {
        Debug.Assert(count >= 1, "The calling thread takes a part.");
        ExceptionDispatchInfo? failure = null;
        var threads = new Thread[count - 1];
        for (int i = 1; i < count; i++)
        {
            int index = i;
            threads[i - 1] = new Thread(() => Guarded(index)) { IsBackground = true };
            threads[i - 1].Start();
        }

        Guarded(0);
        foreach (Thread thread in threads)
            thread.Join();
        failure?.Throw();

        void Guarded(int index)
        {
            try
            {
                part(index);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }

    /// <summary>Hands out ranges [from, to) of the items until all are done.</summary>
    /// <param name="items">The number of items, such as vertices.</param>
    /// <param name="entries">The size of the whole pass, which decides the number of threads.</param>
    /// <param name="range">The work on one range.</param>
    public static void ForRanges(int items, long entries, Action<int, int> range)
    {
        int threads = CountFor(entries);
        if (threads == 1)
        {
            range(0, items);
            return;
        }

        int ranges = RangesPerThread * threads;
        int taken = -1;
        Run(threads, _ =>
        {
            for (long i = Interlocked.Increment(ref taken); i < ranges; i = Interlocked.Increment(ref taken))
                range((int)(items * i / ranges), (int)(items * (i + 1) / ranges));
        });
    }

    /// <summary>Hands out a few large items one by one.</summary>
    /// <param name="items">The number of items.</param>
    /// <param name="entries">The size of the whole pass, which decides the number of threads.</param>
    /// <param name="work">Takes the thread, which is below <see cref="CountFor"/>, and the item.</param>
    /// <param name="canceled">Polled before each item.</param>
    public static void ForEach(int items, long entries, Action<int, int> work, CancellationToken canceled = default)
    {
        int taken = -1;
        Run(CountFor(entries, Math.Max(1, items)), thread =>
        {
            for (int item = Interlocked.Increment(ref taken); item < items; item = Interlocked.Increment(ref taken))
            {
                canceled.ThrowIfCancellationRequested();
                work(thread, item);
            }
        });
    }

    /// <summary>Puts the earlier limit back.</summary>
    internal readonly struct Scope(int earlierLimit) : IDisposable
    {
        public void Dispose() => ThreadLimit.Value = earlierLimit;
    }
}
