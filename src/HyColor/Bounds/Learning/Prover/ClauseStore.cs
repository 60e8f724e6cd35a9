using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// The ordinary and the learned clauses, one after the other in a single array, each behind a short header. A clause is
/// known by its place there, and watches its first two literals. Learned clauses slow propagation down, so from time to
/// time the less useful ones go, which also bounds the memory.
/// </summary>
internal sealed class ClauseStore
{
    // The header lies before the clause's place: its slot in the log, its glue, the last conflict that used it.
    private const int SlotField = -4;
    private const int GlueField = -3;
    private const int UseField = -2;
    private const int SizeField = -1;
    private const int HeaderSize = 4;

    /// <summary>The glue of the formula's own clauses, which must stay.</summary>
    private const int Given = 0;

    /// <summary>Among clauses that were used within about so many conflicts, the glue decides.</summary>
    private const int Grace = 1000;

    private readonly ProofLog log;
    private readonly Stack<int> freeSlots = [];
    private int[] arena;
    private int end;
    private int slotCount;

    public ClauseStore(Formula formula, ProofLog log)
    {
        this.log = log;
        slotCount = formula.ClauseCount;
        arena = new int[formula.Clauses.Length + HeaderSize * formula.ClauseCount];
        Watches = new WatchList[2 * (formula.VariableCount + 1)];
        Array.Fill(Watches, new WatchList());
    }

    /// <summary>For each literal, the clauses that watch it.</summary>
    public WatchList[] Watches { get; }

    /// <summary>Stamps the clauses that are used. It counts conflicts, and only differences matter.</summary>
    public int Now { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> LiteralsOf(int clause)
    {
        Debug.Assert(clause >= HeaderSize && clause < end, "The clause is in the store.");
        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(arena), clause);
        return MemoryMarshal.CreateSpan(ref first, Unsafe.Add(ref first, SizeField));
    }

    /// <summary>Notes that a clause took part in a conflict, and gives its slot.</summary>
    public int Use(int clause)
    {
        arena[clause + UseField] = Now;
        return arena[clause + SlotField];
    }

    /// <summary>A slot in the log for a new clause.</summary>
    public int NewSlot() => freeSlots.TryPop(out int slot) ? slot : slotCount++;

    /// <summary>Stores two or more literals, and gives their place.</summary>
    /// <param name="literals">The clause, which will watch the first two.</param>
    /// <param name="slot">Its slot in the log.</param>
    /// <param name="glue">If it was learned, the number of levels among its literals.</param>
    public int Add(ReadOnlySpan<int> literals, int slot, int glue = Given)
    {
        int clause = end + HeaderSize;
        end = clause + literals.Length;
        if (end > arena.Length)
            Array.Resize(ref arena, checked(end + end / 2));
        arena[clause + SlotField] = slot;
        arena[clause + GlueField] = glue;
        arena[clause + UseField] = Now;
        arena[clause + SizeField] = literals.Length;
        literals.CopyTo(arena.AsSpan(clause));
        Watch(clause);
        return clause;
    }

    /// <summary>
    /// Keeps the best of the learned clauses, and closes the gaps. Only facts may be on the trail, since clauses move.
    /// </summary>
    public void Reduce(int keptCount, Trail trail, Budget budget)
    {
        Debug.Assert(trail.Level == 0, "No clause is needed as a reason.");
        List<int> costs = [];
        for (int clause = HeaderSize; clause < end; clause += arena[clause + SizeField] + HeaderSize)
        {
            if (arena[clause + GlueField] != Given)
                costs.Add(CostOf(clause));
        }

        costs.Sort();
        int limit = keptCount < costs.Count ? costs[keptCount] : int.MaxValue;
        budget.Spend(4L * end + 60L * costs.Count + Watches.Length);
        foreach (ref WatchList list in Watches.AsSpan())
            list.Count = 0;

        int oldEnd = end;
        end = 0;
        for (int clause = HeaderSize; clause < oldEnd;)
        {
            Span<int> literals = arena.AsSpan(clause, arena[clause + SizeField]);
            bool isLearned = arena[clause + GlueField] != Given;
            int openCount = isLearned && CostOf(clause) >= limit ? 0 : KeepOpenLiterals(literals, trail.Values);
            if (openCount > 0)
                MoveToEnd(clause, openCount);
            else if (isLearned)
                Forget(clause);
            clause += literals.Length + HeaderSize;
        }
    }

    /// <summary>Moves the literals without a value to the front and counts them, or gives 0 if one is true.</summary>
    private static int KeepOpenLiterals(Span<int> literals, sbyte[] values)
    {
        int count = 0;
        foreach (int literal in literals)
        {
            if (values[literal] > 0)
                return 0;
            if (values[literal] == 0)
                literals[count++] = literal;
        }

        Debug.Assert(count >= 2, "Propagation has left no clause that forces anything.");
        return count;
    }

    /// <summary>A clause is worth the less, the more levels it spans and the longer it has lain idle.</summary>
    private int CostOf(int clause)
    {
        long idle = Now - arena[clause + UseField];
        long glue = arena[clause + GlueField];
        return (int)Math.Min(int.MaxValue - 1, glue * (idle + Grace));
    }

    private void MoveToEnd(int clause, int size)
    {
        arena[clause + SizeField] = size;
        arena.AsSpan(clause - HeaderSize, HeaderSize + size).CopyTo(arena.AsSpan(end));
        end += HeaderSize + size;
        Watch(end - size);
    }

    private void Forget(int clause)
    {
        log.Forget(arena[clause + SlotField]);
        freeSlots.Push(arena[clause + SlotField]);
    }

    private void Watch(int clause)
    {
        Watches[arena[clause]].Add(new Watch(clause, arena[clause + 1]));
        Watches[arena[clause + 1]].Add(new Watch(clause, arena[clause]));
    }
}
