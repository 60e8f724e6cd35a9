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
    // The header lies before the clause's place: its slot in the log, the last conflict that used it, and its size.
    private const int SlotField = -3;
    private const int UseField = -2;
    private const int SizeField = -1;
    private const int HeaderSize = 3;

    /// <summary>Among clauses that were used within about so many conflicts, the length decides.</summary>
    private const int Grace = 1000;

    private readonly ProofLog log;
    private readonly Stack<int> freeSlots = [];
    private readonly int givenCount;
    private int[] arena;
    private int end;
    private int slotCount;

    public ClauseStore(Formula formula, ProofLog log)
    {
        this.log = log;
        givenCount = formula.ClauseCount;
        slotCount = givenCount;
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

    /// <summary>Stores a clause that will watch its first two literals, and gives its place.</summary>
    public int Add(ReadOnlySpan<int> literals, int slot)
    {
        int clause = end + HeaderSize;
        end = clause + literals.Length;
        if (end > arena.Length)
            Array.Resize(ref arena, checked(end + end / 2));
        arena[clause + SlotField] = slot;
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
        List<float> costs = [];
        for (int clause = HeaderSize; clause < end; clause += arena[clause + SizeField] + HeaderSize)
        {
            if (IsLearned(clause))
                costs.Add(CostOf(clause));
        }

        costs.Sort();
        float limit = keptCount < costs.Count ? costs[keptCount] : float.PositiveInfinity;
        budget.Spend(4L * end + 60L * costs.Count + Watches.Length);
        foreach (ref WatchList list in Watches.AsSpan())
            list.Count = 0;

        int oldEnd = end;
        end = 0;
        for (int clause = HeaderSize; clause < oldEnd;)
        {
            Span<int> literals = arena.AsSpan(clause, arena[clause + SizeField]);
            int openCount = IsLearned(clause) && CostOf(clause) >= limit ? 0 : KeepOpenLiterals(literals, trail.Values);
            if (openCount > 0)
                MoveToEnd(clause, openCount);
            else if (IsLearned(clause))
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

    /// <summary>On colorings, the length tells a clause's worth better than the levels that it spans.</summary>
    private float CostOf(int clause)
    {
        float size = arena[clause + SizeField];
        return size * size * size * (Now - arena[clause + UseField] + Grace);
    }

    private bool IsLearned(int clause) => arena[clause + SlotField] >= givenCount;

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
