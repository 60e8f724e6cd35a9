using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// What a <see cref="Replay"/> holds to be true: facts for good, and assumptions for one step. A vertex that has a
/// color bars its neighbors from it, which is all that the clauses of the edges say.
/// </summary>
internal sealed class Assumptions
{
    private readonly (int Vertex, int Shade)[] meanings;
    private readonly int variableCount;
    private readonly int words;

    /// <summary>The neighbors of each vertex as a set of bits, of which only the words in use are listed.</summary>
    private readonly (int Word, ulong Bits)[][] neighbors;

    /// <summary>For each literal, counted from the lowest, whether it is false in its own right.</summary>
    private readonly bool[] isDenied;

    // For each shade, the set of vertices that are barred from it: by the facts alone, and by assumptions too.
    private readonly ulong[] barredByFacts;
    private readonly ulong[] barred;

    private readonly List<int> assumptions = [];

    public Assumptions(Formula formula)
    {
        meanings = formula.Meanings;
        variableCount = formula.VariableCount;
        words = formula.VertexCount / 64 + 1;
        neighbors = Array.ConvertAll(formula.Neighbors, SetOf);
        isDenied = new bool[2 * variableCount + 1];
        barredByFacts = new ulong[words * formula.ShadeCount];
        barred = new ulong[barredByFacts.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFalse(int literal)
    {
        if (isDenied[variableCount + literal])
            return true;
        if (!GivesColor(literal))
            return false;
        (int vertex, int shade) = meanings[literal];
        return (barred[shade * words + (vertex >> 6)] >> vertex & 1) != 0;
    }

    /// <summary>Takes a literal to be true until <see cref="Retract"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assume(int literal)
    {
        if (isDenied[variableCount - literal])
            return;
        isDenied[variableCount - literal] = true;
        assumptions.Add(literal);
        Bar(literal, barred);
    }

    /// <summary>Takes a literal to be true for good. False if that contradicts the facts.</summary>
    public bool TryEstablish(int literal)
    {
        Debug.Assert(assumptions.Count == 0, "A fact rests on no assumption.");
        if (IsFalse(literal))
            return false;
        isDenied[variableCount - literal] = true;
        Bar(literal, barredByFacts);
        Bar(literal, barred);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Retract()
    {
        foreach (int literal in assumptions)
        {
            isDenied[variableCount - literal] = false;
            if (!GivesColor(literal))
                continue;
            (int vertex, int shade) = meanings[literal];
            foreach ((int word, _) in neighbors[vertex])
                barred[shade * words + word] = barredByFacts[shade * words + word];
        }

        assumptions.Clear();
    }

    private static (int Word, ulong Bits)[] SetOf(int[] vertices)
    {
        Dictionary<int, ulong> bitsOf = [];
        foreach (int v in vertices)
            bitsOf[v / 64] = bitsOf.GetValueOrDefault(v / 64) | 1UL << v;
        return [.. bitsOf.Select(pair => (pair.Key, pair.Value))];
    }

    private bool GivesColor(int literal) => (uint)literal < (uint)meanings.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Bar(int literal, ulong[] sets)
    {
        if (!GivesColor(literal))
            return;
        (int vertex, int shade) = meanings[literal];
        foreach ((int word, ulong bits) in neighbors[vertex])
            sets[shade * words + word] |= bits;
    }
}
