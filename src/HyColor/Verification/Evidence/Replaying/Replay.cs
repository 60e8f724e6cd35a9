using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a <see cref="ProofLog"/> against its formula, step by step. For each learned clause it takes all literals to
/// be false, and lets the hinted clauses force others until one is broken. Hints only say where to look: a wrong one
/// can make a step fail, but cannot make it pass.
/// </summary>
internal sealed class Replay
{
    private const int WorkPerLiteral = 4;

    private readonly Formula formula;
    private readonly DratWriter? writer;
    private readonly Assumptions assumed;

    /// <summary>Each variable of the graph at its own place, so that a vertex's clause is a slice.</summary>
    private readonly int[] colorVariables;

    /// <summary>Where each ordinary clause starts in the formula, and lastly where they all end.</summary>
    private readonly List<int> starts = [0];

    /// <summary>The clauses in the slots after those, or null where one is forgotten.</summary>
    private readonly List<int[]?> learned = [];

    private long literalsRead;

    /// <param name="formula">The formula.</param>
    /// <param name="writer">Gets each step that has passed.</param>
    public Replay(Formula formula, DratWriter? writer = null)
    {
        this.formula = formula;
        this.writer = writer;
        assumed = new Assumptions(formula);
        colorVariables = [.. Enumerable.Range(0, formula.ColorVariableCount + 1)];
        formula.ForEachOrdinaryClause(clause => starts.Add(starts[^1] + clause.Length + 1));
    }

    /// <summary>Whether the steps so far show that the formula has no model.</summary>
    public bool IsRefuted { get; private set; }

    /// <summary>Checks the next stretch of the proof to its end. False if a step does not follow.</summary>
    public bool Follow(ProofLog log, Budget budget)
    {
        for (int position = 0; position < log.Length && !IsRefuted;)
        {
            ProofLog.Step step = log.Read(ref position);
            if (!(step.Forgets ? Forget(step.Slot) : Learn(step)))
                return false;
        }

        budget.Spend(WorkPerLiteral * (literalsRead + log.Length));
        literalsRead = 0;
        return true;
    }

    private bool Forget(int slot)
    {
        if (LearnedIn(slot) is not { } clause)
            return false;
        writer?.Delete(clause);
        learned[slot - formula.ClauseCount] = null;
        return true;
    }

    private bool Learn(ProofLog.Step step)
    {
        foreach (int literal in step.Literals)
        {
            if (literal == 0 || literal > formula.VariableCount || literal < -formula.VariableCount)
                return false;
        }

        int place = step.Slot - formula.ClauseCount;
        bool follows = place >= 0 && place <= learned.Count && LeadsToConflict(step.Literals, step.Hints);
        assumed.Retract();
        if (!follows)
            return false;

        if (place == learned.Count)
            learned.Add(null);
        learned[place] = step.Literals.ToArray();
        writer?.Add(step.Literals);
        IsRefuted = step.Literals.IsEmpty;
        if (step.Literals is [int fact] && !assumed.TryEstablish(fact))
        {
            IsRefuted = true;
            writer?.Add([]);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool LeadsToConflict(ReadOnlySpan<int> denied, ReadOnlySpan<int> hints)
    {
        foreach (int literal in denied)
        {
            if (assumed.IsFalse(-literal))
                return true;
            assumed.Assume(-literal);
        }

        foreach (int hint in hints)
        {
            if (!TryGetClause(hint, out ReadOnlySpan<int> clause))
                return false;
            literalsRead += clause.Length;
            int forced = 0;
            foreach (int literal in clause)
            {
                if (assumed.IsFalse(literal) || literal == forced)
                    continue;
                if (forced != 0)
                    return false;
                forced = literal;
            }

            if (forced == 0)
                return true;
            assumed.Assume(forced);
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryGetClause(int hint, out ReadOnlySpan<int> clause)
    {
        if (hint < 0 && ~hint < formula.VertexCount)
        {
            clause = colorVariables.AsSpan(formula.FirstVariableOf(~hint), formula.Colors[~hint].Length);
            return true;
        }

        if (hint >= 0 && hint < formula.ClauseCount)
        {
            clause = formula.Clauses[starts[hint]..(starts[hint + 1] - 1)];
            return true;
        }

        int[]? literals = LearnedIn(hint);
        clause = literals;
        return literals is not null;
    }

    private int[]? LearnedIn(int slot) =>
        slot >= formula.ClauseCount && slot - formula.ClauseCount < learned.Count
            ? learned[slot - formula.ClauseCount]
            : null;
}
