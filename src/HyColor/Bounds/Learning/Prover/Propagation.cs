using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// Draws the consequences of the trail. A vertex that takes a color takes it from its neighbors, 64 at a time, so the
/// edges need no clauses. That is cheap and gives short reasons, and so goes before the stored clauses, of which each
/// watches two literals and is looked at only when one of them becomes false.
/// </summary>
internal sealed class Propagation
{
    /// <summary>
    /// A neighbor with more than so many times a vertex's degree is a hub to it. A hub can lose a color to any of many
    /// such vertices, so a clause that names the loss applies far more often than one that names the taker.
    /// </summary>
    private const int HubRatio = 4;

    // What each step takes, in units of work.
    private const int WorkPerWord = 2;
    private const int WorkPerWatch = 3;
    private const int WorkPerVisit = 14;

    private readonly Trail trail;
    private readonly ClauseStore store;
    private readonly (int Vertex, int Shade)[] meanings;
    private readonly NeighborWord[][] rows;

    /// <summary>For each shade and vertex, its variable.</summary>
    private readonly int[] variableAt;

    // The places on the trail up to which the edges and the clauses have had their say.
    private int edgesDone;
    private int clausesDone;
    private long work;

    public Propagation(Formula formula, Trail trail, ClauseStore store)
    {
        this.trail = trail;
        this.store = store;
        meanings = formula.Meanings;
        rows = Array.ConvertAll(formula.Neighbors, row => InWords(row, formula));
        variableAt = new int[rows.Length * formula.ShadeCount];
        for (int variable = 1; variable < meanings.Length; variable++)
            variableAt[meanings[variable].Shade * rows.Length + meanings[variable].Vertex] = variable;
    }

    /// <summary>Goes on until nothing more follows, or until a conflict.</summary>
    public Conflict? Run(Budget budget)
    {
        Conflict? conflict = FindConflict();
        budget.Spend(work);
        work = 0;
        return conflict;
    }

    /// <summary>Call it when the trail has become shorter.</summary>
    public void Rewind()
    {
        edgesDone = trail.Count;
        clausesDone = trail.Count;
    }

    private static NeighborWord[] InWords(int[] neighbors, Formula formula)
    {
        List<NeighborWord> words = [];
        foreach (int u in neighbors)
        {
            if (words.Count == 0 || words[^1].Index != u >> 6)
                words.Add(new NeighborWord(u >> 6, 0, 0));
            (int index, ulong members, ulong hubs) = words[^1];
            bool isHub = formula.Neighbors[u].Length > HubRatio * (long)neighbors.Length;
            words[^1] = new NeighborWord(index, members | 1UL << u, isHub ? hubs | 1UL << u : hubs);
        }

        return [.. words];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Conflict? FindConflict()
    {
        int[] literals = trail.Literals;
        while (clausesDone < trail.Count)
        {
            while (edgesDone < trail.Count)
            {
                int literal = literals[edgesDone++];
                int variable = Literal.Variable(literal);
                bool givesColor = !Literal.IsNegative(literal) && variable < meanings.Length;
                if (givesColor && TakeFromNeighbors(variable) is > 0 and int rival)
                    return new Conflict(Trail.NoReason, variable, rival);
            }

            int falsified = Literal.Not(literals[clausesDone++]);
            if (store.Watches[falsified].Count > 0 && VisitWatchers(falsified) is >= 0 and int broken)
                return new Conflict(broken, 0, 0);
        }

        return null;
    }

    /// <summary>Gives the variable of a neighbor that has the same color, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeFromNeighbors(int variable)
    {
        (int vertex, int shade) = meanings[variable];
        ReadOnlySpan<ulong> takers = trail.Takers.AsSpan(shade * trail.Words, trail.Words);
        ReadOnlySpan<int> variables = variableAt.AsSpan(shade * rows.Length, rows.Length);
        sbyte[] values = trail.Values;
        work += WorkPerWord * rows[vertex].Length;
        foreach (NeighborWord word in rows[vertex])
        {
            for (ulong losers = word.Members & takers[word.Index]; losers != 0; losers &= losers - 1)
            {
                int bit = BitOperations.TrailingZeroCount(losers);
                int lost = variables[64 * word.Index + bit];
                if (values[Literal.True(lost)] > 0)
                    return lost;
                if ((word.Hubs >> bit & 1) == 0)
                    trail.Lose(lost, variable);
                else
                    trail.LoseAsCause(lost, variable);
            }
        }

        return 0;
    }

    /// <summary>
    /// Moves the watches off a literal that has become false. Gives a clause that is broken, or -1. Most of a proof's
    /// time is spent here, so literals index the values without a check of bounds: the formula has no other variables.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int VisitWatchers(int falsified)
    {
        ref WatchList list = ref store.Watches[falsified];
        ref sbyte values = ref MemoryMarshal.GetArrayDataReference(trail.Values);
        Span<Watch> watches = list.Items.AsSpan(0, list.Count);
        int kept = 0;
        int visits = 0;
        int broken = -1;
        int next = 0;
        while (next < watches.Length)
        {
            Watch watch = watches[next++];
            if (Unsafe.Add(ref values, watch.Blocker) > 0)
            {
                watches[kept++] = watch;
                continue;
            }

            visits++;
            Span<int> clause = store.LiteralsOf(watch.Clause);
            int other = clause[0] ^ clause[1] ^ falsified;
            int otherValue = Unsafe.Add(ref values, other);
            if (otherValue > 0)
            {
                watches[kept++] = new Watch(watch.Clause, other);
                continue;
            }

            int place = 2;
            while (place < clause.Length && Unsafe.Add(ref values, clause[place]) < 0)
                place++;
            visits += place >> 4;
            if (place < clause.Length)
            {
                int substitute = clause[place];
                clause[0] = other;
                clause[1] = substitute;
                clause[place] = falsified;
                store.Watches[substitute].Add(new Watch(watch.Clause, other));
                continue;
            }

            watches[kept++] = watch;
            if (otherValue < 0)
            {
                broken = watch.Clause;
                break;
            }

            trail.Assign(other, watch.Clause);
        }

        if (broken >= 0)
            watches[next..].CopyTo(watches[kept..]);
        list.Count = kept + watches.Length - next;
        work += WorkPerWatch * next + WorkPerVisit * visits;
        return broken;
    }

    /// <summary>The neighbors within one word of a set of vertices. A row leaves out the empty words.</summary>
    private readonly record struct NeighborWord(int Index, ulong Members, ulong Hubs);
}

/// <summary>A stored clause whose literals are all false, or two variables that give neighbors one color.</summary>
internal readonly record struct Conflict(int Clause, int Variable, int Rival)
{
    public bool IsAtEdge => Clause < 0;
}
