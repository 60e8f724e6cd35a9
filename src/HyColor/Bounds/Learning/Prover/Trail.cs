using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Kernels;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// The literals that are true at present, in the order in which they became so, each with its level and its reason.
/// It also knows what colors each vertex has left, and gives a vertex its last color at once. So no vertex is ever
/// without one, and every conflict is at an edge or in a stored clause.
/// </summary>
internal sealed class Trail
{
    /// <summary>The reason of a decision, or of a fact that is logged already.</summary>
    public const int NoReason = -1;

    /// <summary>The reason of a color that is the only one that its vertex has left.</summary>
    public const int LastColor = -2;

    /// <summary>The reason of a color that was lost by <see cref="LoseAsCause"/>.</summary>
    public const int Taken = -3;

    private readonly (int Vertex, int Shade)[] meanings;
    private readonly Domain[] domains;
    private readonly List<int> levelStarts = [];

    public Trail(Formula formula)
    {
        int variables = formula.VariableCount + 1;
        meanings = formula.Meanings;
        Values = new sbyte[2 * variables];
        Literals = new int[variables];
        Levels = new int[variables];
        Reasons = new int[variables];
        Places = new int[variables];
        Causes = new int[variables];
        Rivals = new int[variables];
        Words = Bits.WordsFor(formula.VertexCount);
        Takers = new ulong[Words * formula.ShadeCount];
        domains = new Domain[formula.VertexCount];
        for (int variable = 1; variable < meanings.Length; variable++)
            Toggle(variable, 1);
    }

    /// <summary>For each literal: 1 if it is true, -1 if it is false, and else 0.</summary>
    public sbyte[] Values { get; }

    /// <summary>The true literals, of which the first <see cref="Count"/> are valid.</summary>
    public int[] Literals { get; }

    public int Count { get; private set; }

    /// <summary>
    /// For each variable with a value, the one that answers for it: the neighbor's after <see cref="Lose"/>, and else
    /// itself. Learned clauses speak only of causes, so that many lost colors become one literal.
    /// </summary>
    public int[] Causes { get; }

    /// <summary>For each cause, the number of decisions before it.</summary>
    public int[] Levels { get; }

    /// <summary>For each cause, its place on the trail.</summary>
    public int[] Places { get; }

    /// <summary>For each cause, what forced it: a stored clause, or one of the negative reasons above.</summary>
    public int[] Reasons { get; }

    /// <summary>For each cause whose reason is <see cref="Taken"/>, the variable that took the color.</summary>
    public int[] Rivals { get; }

    /// <summary>For each shade, the vertices that have not lost it, as a set of <see cref="Words"/> words.</summary>
    public ulong[] Takers { get; }

    public int Words { get; }

    public int Level => levelStarts.Count;

    /// <summary>Whether the variable would give a color to a vertex that has one.</summary>
    public bool IsSecondColor(int variable) =>
        variable < meanings.Length && domains[meanings[variable].Vertex].Held > 0;

    /// <summary>The place on the trail of the decision that follows a level.</summary>
    public int EndOf(int level) => levelStarts[level];

    public void Decide(int literal)
    {
        levelStarts.Add(Count);
        Assign(literal, NoReason);
    }

    public void Assign(int literal, int reason)
    {
        int variable = Literal.Variable(literal);
        Places[variable] = Count;
        Push(literal, variable);
        Levels[variable] = Level;
        Reasons[variable] = reason;
        if (variable >= meanings.Length)
            return;
        if (Literal.IsNegative(literal))
            Narrow(variable);
        else
            domains[meanings[variable].Vertex].Held++;
    }

    /// <summary>Takes a color from a vertex, since a neighbor has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lose(int variable, int cause)
    {
        Push(Literal.False(variable), cause);
        Narrow(variable);
    }

    /// <summary>Like <see cref="Lose"/>, but learned clauses will name the loss and not the neighbor.</summary>
    public void LoseAsCause(int variable, int rival)
    {
        Rivals[variable] = rival;
        Assign(Literal.False(variable), Taken);
    }

    /// <summary>Takes back all that lies above a level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo(int level)
    {
        int end = levelStarts[level];
        sbyte[] values = Values;
        foreach (int literal in Literals.AsSpan(end, Count - end))
        {
            values[literal] = 0;
            values[Literal.Not(literal)] = 0;
            int variable = Literal.Variable(literal);
            if (variable >= meanings.Length)
                continue;
            if (Literal.IsNegative(literal))
                Toggle(variable, 1);
            else
                domains[meanings[variable].Vertex].Held--;
        }

        Count = end;
        levelStarts.RemoveRange(level, Level - level);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(int literal, int cause)
    {
        Debug.Assert(Values[literal] == 0, "A variable has one value.");
        Values[literal] = 1;
        Values[Literal.Not(literal)] = -1;
        Causes[Literal.Variable(literal)] = cause;
        Literals[Count++] = literal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(int variable)
    {
        ref Domain domain = ref Toggle(variable, -1);

        // One color is left, and the vertex does not hold it yet. A held color counts in both numbers.
        if (domain.Left + domain.Held == 1)
            Assign(Literal.True(domain.Sum), LastColor);
    }

    /// <summary>Gives a vertex a color back, or takes it away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Domain Toggle(int variable, int change)
    {
        (int vertex, int shade) = meanings[variable];
        Takers[shade * Words + (vertex >> 6)] ^= 1UL << vertex;
        ref Domain domain = ref domains[vertex];
        domain.Left += change;
        domain.Sum ^= variable;
        return ref domain;
    }

    private struct Domain
    {
        /// <summary>The number of the vertex's variables that are not false.</summary>
        public int Left;

        /// <summary>The exclusive or of those, which names the last one without a search.</summary>
        public int Sum;

        /// <summary>The number of those that are true.</summary>
        public int Held;
    }
}
