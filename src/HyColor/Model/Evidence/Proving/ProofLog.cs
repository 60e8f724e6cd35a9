using System.Runtime.InteropServices;

namespace HyColor.Model;

/// <summary>
/// A stretch of a refutation. Each step learns a clause or forgets one. A learned clause comes with hints: the clauses
/// that, in turn, force a literal once all of its own are taken to be false, until one is broken. So a checker need not
/// search for them, much as in LRAT (Cruz-Filipe and others 2017). What an edge forces is left to the checker.
/// </summary>
/// <remarks>
/// Clauses are known by slots. The formula's ordinary clauses have the first ones, and a learned clause takes the next
/// new slot or a forgotten one. A hint is a slot, or the complement of a vertex for the clause that it has a color.
/// </remarks>
internal sealed class ProofLog
{
    /// <summary>A long proof is checked in stretches of so many numbers, and so is never held whole.</summary>
    private const int Capacity = 1 << 18;

    private readonly List<int> numbers = [];

    public bool IsFull => numbers.Count >= Capacity;

    public int Length => numbers.Count;

    public void Learn(int slot, ReadOnlySpan<int> literals, ReadOnlySpan<int> hints)
    {
        numbers.AddRange(slot, literals.Length, hints.Length);
        numbers.AddRange(literals);
        numbers.AddRange(hints);
    }

    public void Forget(int slot) => numbers.Add(~slot);

    public void Clear() => numbers.Clear();

    /// <summary>Reads the step at a position, which starts at 0, and moves that on to the next.</summary>
    public Step Read(ref int position)
    {
        ReadOnlySpan<int> rest = CollectionsMarshal.AsSpan(numbers)[position..];
        if (rest[0] < 0)
        {
            position++;
            return new Step { Slot = ~rest[0], Forgets = true };
        }

        position += 3 + rest[1] + rest[2];
        return new Step { Slot = rest[0], Literals = rest.Slice(3, rest[1]), Hints = rest.Slice(3 + rest[1], rest[2]) };
    }

    internal readonly ref struct Step
    {
        public int Slot { get; init; }

        public bool Forgets { get; init; }

        public ReadOnlySpan<int> Literals { get; init; }

        public ReadOnlySpan<int> Hints { get; init; }
    }
}
