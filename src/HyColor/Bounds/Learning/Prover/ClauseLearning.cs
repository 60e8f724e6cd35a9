using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// Conflict-driven clause learning that knows it is coloring. It decides, propagates, and from each conflict learns a
/// clause and jumps back. It uses no chance and counts its work, so a formula takes the same steps on every machine,
/// however they are split into turns. Each step goes into the log, since no refutation is taken on its word.
/// </summary>
internal sealed class ClauseLearning : ILoggingProver
{
    /// <summary>What it takes to put a literal on the trail and to take it off again.</summary>
    private const int WorkPerAssignment = 16;

    private const int WorkPerConflict = 300;
    private const int WorkPerLoadedLiteral = 25;

    private readonly Formula formula;
    private readonly Trail trail;
    private readonly ClauseStore store;
    private readonly Propagation propagation;
    private readonly Decisions decisions;
    private readonly ConflictAnalysis analysis;
    private readonly Pacing pacing = new();
    private readonly List<int> loaded = [];
    private readonly List<int> signed = [];
    private int factsLogged;
    private bool? answer;

    // Loading may take several turns. These say how far it has come.
    private bool hasVertices;
    private int clausesLoaded;
    private int literalsLoaded;

    public ClauseLearning(Formula formula)
    {
        this.formula = formula;
        trail = new Trail(formula);
        store = new ClauseStore(formula, Log);
        propagation = new Propagation(formula, trail, store);
        decisions = new Decisions(formula, trail);
        analysis = new ConflictAnalysis(formula, trail, store, decisions);
    }

    public ProofLog Log { get; } = new();

    public long Conflicts => pacing.Conflicts;

    public bool IsTrue(int variable) => trail.Values[Literal.True(variable)] > 0;

    public bool? Continue(Budget budget)
    {
        if (!hasVertices)
            LoadVertices(budget);
        while (answer is null && budget.HasLeft && clausesLoaded < formula.ClauseCount)
            LoadNextClause(budget);
        while (answer is null && budget.HasLeft && !Log.IsFull)
        {
            Conflict? conflict = propagation.Run(budget);
            if (trail.Level == 0)
                LogFacts();
            if (conflict is null)
                GoOn(budget);
            else if (trail.Level == 0)
                Refute(conflict.Value.IsAtEdge ? [] : [store.Use(conflict.Value.Clause)]);
            else
                Learn(conflict.Value, budget);
        }

        return answer;
    }

    private void LoadVertices(Budget budget)
    {
        hasVertices = true;
        long entries = formula.Neighbors.Sum(row => (long)row.Length);
        budget.Spend(2000 + 60L * formula.VariableCount + 4 * entries);
        for (int v = 0; v < formula.VertexCount; v++)
        {
            if (formula.Colors[v].Length == 0)
                Refute([~v]);
            else if (formula.Colors[v].Length == 1)
                trail.Assign(Literal.True(formula.FirstVariableOf(v)), Trail.LastColor);
        }
    }

    private void LoadNextClause(Budget budget)
    {
        ReadOnlySpan<int> rest = formula.Clauses[literalsLoaded..];
        int length = rest.IndexOf(0);
        loaded.Clear();
        foreach (int literal in rest[..length])
            loaded.Add(Literal.FromSigned(literal));
        LoadClause(CollectionsMarshal.AsSpan(loaded), slot: clausesLoaded);
        clausesLoaded++;
        literalsLoaded += length + 1;
        budget.Spend(WorkPerLoadedLiteral * (length + 1L));
    }

    private void LoadClause(Span<int> literals, int slot)
    {
        // Sorting brings the literals of one variable together.
        literals.Sort();
        int count = 0;
        foreach (int literal in literals)
        {
            int previous = count == 0 ? 0 : literals[count - 1];
            if (trail.Values[literal] > 0 || previous == Literal.Not(literal))
                return;
            if (literal != previous)
                literals[count++] = literal;
        }

        if (count > 1)
        {
            store.Add(literals[..count], slot);
            return;
        }

        LogFacts();
        if (count == 0 || trail.Values[literals[0]] < 0)
        {
            Refute([slot]);
            return;
        }

        Write(literals[..1], [slot]);
        trail.Assign(literals[0], Trail.NoReason);
    }

    /// <summary>Takes the next step where nothing more follows.</summary>
    private void GoOn(Budget budget)
    {
        if (trail.Level > 0 && (pacing.IsRestartDue || pacing.IsReductionDue))
        {
            JumpBack(0, budget);
            pacing.NoteRestart();
        }

        if (pacing.IsReductionDue)
        {
            store.Reduce(pacing.KeptCount, trail, budget);
            pacing.NoteReduction();
        }

        if (decisions.Next(budget) is > 0 and int literal)
            trail.Decide(literal);
        else
            answer = true;
    }

    private void Learn(Conflict conflict, Budget budget)
    {
        budget.Spend(WorkPerConflict);
        store.Now++;
        analysis.Analyze(conflict, budget);
        decisions.Fade();
        pacing.NoteConflict(analysis.Glue);

        ReadOnlySpan<int> clause = analysis.Learned;
        int slot = Write(clause, analysis.Hints);
        JumpBack(analysis.JumpLevel, budget);
        trail.Assign(clause[0], clause.Length == 1 ? Trail.NoReason : store.Add(clause, slot));
    }

    private void JumpBack(int level, Budget budget)
    {
        budget.Spend((long)WorkPerAssignment * (trail.Count - trail.EndOf(level)));
        decisions.Undo(level);
        trail.Undo(level);
        propagation.Rewind();
    }

    /// <summary>What holds without any decision is logged once, so that no later hint needs to speak of it.</summary>
    private void LogFacts()
    {
        for (; factsLogged < trail.Count; factsLogged++)
        {
            int literal = trail.Literals[factsLogged];
            int variable = Literal.Variable(literal);
            if (trail.Causes[variable] == variable && analysis.HintFor(variable) is int hint)
                Write([literal], [hint]);
        }
    }

    private void Refute(ReadOnlySpan<int> hints)
    {
        Write([], hints);
        answer = false;
    }

    /// <summary>Logs a clause, and gives its slot.</summary>
    private int Write(ReadOnlySpan<int> clause, ReadOnlySpan<int> hints)
    {
        signed.Clear();
        foreach (int literal in clause)
            signed.Add(Literal.ToSigned(literal));
        int slot = store.NewSlot();
        Log.Learn(slot, CollectionsMarshal.AsSpan(signed), hints);
        return slot;
    }
}
