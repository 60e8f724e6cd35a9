using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// Learns a clause from a conflict. It replaces literals by their reasons, the latest first, until just one is left
/// from the last level (the first unique implication point), and then drops those that the others imply. Every reason
/// that it uses becomes a hint for the checker.
/// </summary>
internal sealed class ConflictAnalysis
{
    /// <summary>Longer chains of reasons seldom end within the clause, and the search for them recurses.</summary>
    private const int MaxDepth = 100;

    private const int WorkPerLiteral = 6;

    /// <summary>What forced a literal of the clause counts for so much of one that is in it.</summary>
    private const double ReasonWeight = 0.5;

    private readonly Trail trail;
    private readonly ClauseStore store;
    private readonly Decisions decisions;
    private readonly Formula formula;

    /// <summary>The literal that makes each variable of the graph true, so that a vertex's clause is a slice.</summary>
    private readonly int[] colorLiterals;

    private readonly Mark[] marks;
    private readonly bool[] hasLevel;
    private readonly List<int> marked = [];
    private readonly List<int> learned = [];
    private readonly List<int> hints = [];
    private readonly List<int> resolved = [];

    /// <summary>The marked variables of the last level that have not been resolved yet.</summary>
    private int openCount;

    private long literalsRead;

    public ConflictAnalysis(Formula formula, Trail trail, ClauseStore store, Decisions decisions)
    {
        this.formula = formula;
        this.trail = trail;
        this.store = store;
        this.decisions = decisions;
        colorLiterals = [.. Enumerable.Range(0, formula.ColorVariableCount + 1).Select(Literal.True)];
        marks = new Mark[formula.VariableCount + 1];
        hasLevel = new bool[formula.VariableCount + 1];
    }

    private enum Mark : byte
    {
        None,

        /// <summary>The variable is in the clause, or follows from those that are.</summary>
        Implied,

        /// <summary>It does not follow from the clause.</summary>
        Needed,
    }

    /// <summary>The clause. Its first literal is the one it forces, and its second is the latest of the rest.</summary>
    public ReadOnlySpan<int> Learned => CollectionsMarshal.AsSpan(learned);

    /// <summary>How the clause follows, as <see cref="ProofLog"/> wants it.</summary>
    public ReadOnlySpan<int> Hints => CollectionsMarshal.AsSpan(hints);

    /// <summary>The number of levels among its literals (Audemard and Simon 2009). The fewer, the better.</summary>
    public int Glue { get; private set; }

    /// <summary>The level at which it forces its first literal.</summary>
    public int JumpLevel => learned.Count == 1 ? 0 : LevelOf(learned[1]);

    public void Analyze(Conflict conflict, Budget budget)
    {
        learned.Clear();
        hints.Clear();
        resolved.Clear();
        Resolve(conflict);
        Minimize();
        BumpReasons();
        resolved.Reverse();
        hints.AddRange(resolved);

        foreach (int variable in marked)
            marks[variable] = Mark.None;
        marked.Clear();
        budget.Spend(WorkPerLiteral * literalsRead);
        literalsRead = 0;
    }

    /// <summary>The hint for what forced a variable. Decisions need none, and the checker knows the edges.</summary>
    public int? HintFor(int variable) => trail.Reasons[variable] switch
    {
        Trail.NoReason or Trail.Taken => null,
        Trail.LastColor => ~formula.Meanings[variable].Vertex,
        int clause => store.Use(clause),
    };

    private int LevelOf(int literal) => trail.Levels[Literal.Variable(literal)];

    /// <summary>The literals that forced a variable, perhaps with its own. Only their variables matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> ReasonOf(int variable)
    {
        int reason = trail.Reasons[variable];
        if (reason >= 0)
            return store.LiteralsOf(reason);
        if (reason == Trail.Taken)
            return colorLiterals.AsSpan(trail.Rivals[variable], 1);
        int vertex = formula.Meanings[variable].Vertex;
        return colorLiterals.AsSpan(formula.FirstVariableOf(vertex), formula.Colors[vertex].Length);
    }

    /// <summary>Finds the clause. Its first place is kept for the one literal of the last level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resolve(Conflict conflict)
    {
        learned.Add(0);
        openCount = 0;
        if (conflict.IsAtEdge)
        {
            Include([Literal.False(conflict.Variable), Literal.False(conflict.Rival)]);
        }
        else
        {
            resolved.Add(store.Use(conflict.Clause));
            Include(store.LiteralsOf(conflict.Clause));
        }

        for (int place = trail.Count - 1; ; place--)
        {
            int literal = trail.Literals[place];
            int variable = Literal.Variable(literal);
            if (marks[variable] == Mark.None)
                continue;
            openCount--;
            if (openCount == 0)
            {
                learned[0] = Literal.Not(literal);
                return;
            }

            if (HintFor(variable) is int hint)
                resolved.Add(hint);
            Include(ReasonOf(variable));
        }
    }

    /// <summary>Takes in the causes of literals. Those of the last level stay open, and facts are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Include(ReadOnlySpan<int> literals)
    {
        int[] causes = trail.Causes;
        int[] levels = trail.Levels;
        literalsRead += literals.Length;
        foreach (int literal in literals)
        {
            int cause = causes[Literal.Variable(literal)];
            if (levels[cause] == 0)
                continue;

            // A color that was missed here is worth trying, although the clause will name only its taker.
            if (cause != Literal.Variable(literal))
                decisions.Bump(Literal.Variable(literal));
            if (marks[cause] != Mark.None)
                continue;
            marks[cause] = Mark.Implied;
            marked.Add(cause);
            decisions.Bump(cause);
            if (levels[cause] == trail.Level)
                openCount++;
            else
                learned.Add(trail.Values[Literal.True(cause)] > 0 ? Literal.False(cause) : Literal.True(cause));
        }
    }

    /// <summary>Counts the glue, and drops the literals that follow from the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Minimize()
    {
        Span<int> literals = CollectionsMarshal.AsSpan(learned);
        Glue = 1;
        foreach (int literal in literals[1..])
        {
            Glue += hasLevel[LevelOf(literal)] ? 0 : 1;
            hasLevel[LevelOf(literal)] = true;
        }

        // In the order of the trail, so that each hint relies only on those before it.
        SortByTrail(literals[1..]);
        int kept = 1;
        foreach (int literal in literals[1..])
        {
            if (!FollowsFromOthers(Literal.Variable(literal), 0))
                literals[kept++] = literal;
        }

        // The first literal of each level stays, since its reasons lead to that level's decision.
        foreach (int literal in literals[1..kept])
            hasLevel[LevelOf(literal)] = false;
        literals[1..kept].Reverse();
        CollectionsMarshal.SetCount(learned, kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BumpReasons()
    {
        foreach (int forced in Learned[1..])
        {
            if (trail.Reasons[Literal.Variable(forced)] == Trail.NoReason)
                continue;
            foreach (int literal in ReasonOf(Literal.Variable(forced)))
            {
                literalsRead++;
                int cause = trail.Causes[Literal.Variable(literal)];
                if (marks[cause] != Mark.None || trail.Levels[cause] == 0)
                    continue;
                marks[cause] = Mark.Needed;
                marked.Add(cause);
                decisions.Bump(cause, ReasonWeight);
            }
        }
    }

    private void SortByTrail(Span<int> literals)
    {
        foreach (ref int literal in literals)
            literal = trail.Places[Literal.Variable(literal)];
        literals.Sort();
        foreach (ref int place in literals)
            place = Literal.Not(trail.Literals[place]);
        literalsRead += 4 * literals.Length;
    }

    /// <summary>Whether the clause implies all that forced a variable. If so, that reason becomes a hint.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FollowsFromOthers(int variable, int depth)
    {
        if (trail.Reasons[variable] == Trail.NoReason || depth > MaxDepth)
            return false;
        int[] causes = trail.Causes;
        int[] levels = trail.Levels;
        foreach (int literal in ReasonOf(variable))
        {
            literalsRead++;
            int cause = causes[Literal.Variable(literal)];
            if (marks[cause] == Mark.Implied || cause == variable || levels[cause] == 0)
                continue;
            if (marks[cause] == Mark.Needed || !hasLevel[levels[cause]])
                return false;
            bool follows = FollowsFromOthers(cause, depth + 1);
            marks[cause] = follows ? Mark.Implied : Mark.Needed;
            marked.Add(cause);
            if (!follows)
                return false;
        }

        if (HintFor(variable) is int hint)
            hints.Add(hint);
        return true;
    }
}
