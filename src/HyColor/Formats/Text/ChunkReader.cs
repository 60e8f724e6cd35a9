using System.Runtime.ExceptionServices;
using HyColor.Execution;

namespace HyColor.Formats.Text;

/// <summary>
/// Reads lines on several threads. They take chunks of whole lines in turn, scan them side by side, and hand them over
/// in file order, one at a time. So the outcome, faults and their lines included, is that of reading line by line.
/// </summary>
internal abstract class ChunkReader(TextInput input)
{
    /// <summary>Small enough for a chunk and what is made of it to stay in a core's own cache.</summary>
    private const int ChunkBytes = 1 << 18;

    /// <summary>Reading and handing over are serial, so more threads would only wait.</summary>
    private const int MaxThreads = 8;

    /// <summary>A thread spins so often for its turn before it sleeps.</summary>
    private const int MaxSpins = 100;

    private readonly object reading = new();
    private readonly object turn = new();
    private long chunksTaken;
    private long chunksDone;
    private volatile ExceptionDispatchInfo? failure;

    /// <summary>One thread's buffers.</summary>
    protected interface IChunk
    {
        /// <summary>Where the lines are read to.</summary>
        Span<byte> Room { get; }

        /// <summary>Works on the first bytes of the room, while other threads scan or hand over.</summary>
        void Scan(int length);

        /// <summary>Delivers what was scanned, and counts its lines. All earlier chunks are done.</summary>
        void HandOver();
    }

    protected TextInput Input => input;

    protected abstract IChunk NewChunk(int bytes);

    /// <summary>Reads any one line that a scan does not know. The input's line is this one.</summary>
    protected abstract void ReadLine(ReadOnlySpan<byte> line);

    protected void ReadAllLines()
    {
        int chunkBytes = (int)Math.Clamp(Thresholds.Current.ParallelEntries, 64, ChunkBytes);
        int peeked = input.Peek(2 * chunkBytes).Length;
        int threads = peeked < 2 * chunkBytes ? 1 : Slices.CountFor(long.MaxValue, MaxThreads);
        Slices.Run(threads, _ => Work(Math.Min(chunkBytes, peeked + 1)));
        failure?.Throw();
    }

    private void Work(int chunkBytes)
    {
        try
        {
            IChunk chunk = NewChunk(chunkBytes);
            while (TakeChunk(chunk.Room, out int length, out long index))
            {
                chunk.Scan(length);
                if (!AwaitTurn(index))
                    return;
                chunk.HandOver();
                lock (turn)
                {
                    chunksDone++;
                    Monitor.PulseAll(turn);
                }
            }
        }
        catch (Exception error)
        {
            lock (turn)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
                Monitor.PulseAll(turn);
            }
        }
    }

    private bool TakeChunk(Span<byte> room, out int length, out long index)
    {
        lock (reading)
        {
            index = chunksTaken;
            while (true)
            {
                length = failure is null ? ReadLines(room, index) : 0;
                if (length > 0)
                    break;

                // The end, or a line longer than a chunk, which is read where it lies once all before it are done.
                if (!AwaitTurn(index) || !input.TryReadLine(out ReadOnlySpan<byte> line))
                    return false;
                ReadLine(line);
            }

            chunksTaken++;
            return true;
        }
    }

    private int ReadLines(Span<byte> room, long index)
    {
        try
        {
            return input.ReadLines(room);
        }
        catch (InputException)
        {
            // A fault in an earlier chunk comes first.
            AwaitTurn(index);
            throw;
        }
    }

    private bool AwaitTurn(long index)
    {
        // The wait is mostly shorter than waking a thread takes. Yielding would cost a time slice on a busy machine.
        for (int spins = 0; spins < MaxSpins && Volatile.Read(ref chunksDone) != index; spins++)
            Thread.SpinWait(20);
        lock (turn)
        {
            while (chunksDone != index && failure is null)
                Monitor.Wait(turn);
            return failure is null;
        }
    }
}
