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
    private readonly int[][] vertexClauses;
    private readonly List<int[]?> slots = [];
    private long literalsRead;

    /// <param name="formula">The formula.</param>
    /// <param name="writer">Gets each step that has passed.</param>
    public Replay(Formula formula, DratWriter? writer = null)
    {
        this.formula = formula;
        this.writer = writer;
        assumed = new Assumptions(formula);
        vertexClauses =
            [.. formula.Colors.Select((own, v) => Enumerable.Range(formula.FirstVariableOf(v), own.Length).ToArray())];
        formula.ForEachOrdinaryClause(clause => slots.Add(clause.ToArray()));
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
        if (slot >= slots.Count || slots[slot] is not { } clause)
            return false;
        writer?.Delete(clause);
        slots[slot] = null;
        return true;
    }

    private bool Learn(ProofLog.Step step)
    {
        foreach (int literal in step.Literals)
        {
            if (literal == 0 || literal > formula.VariableCount || literal < -formula.VariableCount)
                return false;
        }

        bool follows = step.Slot <= slots.Count && LeadsToConflict(step.Literals, step.Hints);
        assumed.Retract();
        if (!follows)
            return false;

        if (step.Slot == slots.Count)
            slots.Add(null);
        slots[step.Slot] = step.Literals.ToArray();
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
            if (ClauseOf(hint) is not { } clause)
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

    private int[]? ClauseOf(int hint)
    {
        if (hint < 0)
            return ~hint < vertexClauses.Length ? vertexClauses[~hint] : null;
        return hint < slots.Count ? slots[hint] : null;
    }
}
