using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Search;

/// <summary>The entries or vertices that a search has yet to mend. Every step takes constant time.</summary>
internal sealed class FaultSet(int capacity)
{
    private readonly int[] members = new int[capacity];

    /// <summary>The place of each member, plus one, and 0 for the others.</summary>
    private readonly int[] placeOf = new int[capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Members => members.AsSpan(0, Count);

    public int PickRandom(Rng rng) => members[rng.Next(Count)];

    public bool Contains(int fault) => placeOf[fault] > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int fault, bool isMember)
    {
        if (isMember == Contains(fault))
            return;
        if (isMember)
        {
            members[Count] = fault;
            Count++;
            placeOf[fault] = Count;
            return;
        }

        int last = members[Count - 1];
        members[placeOf[fault] - 1] = last;
        placeOf[last] = placeOf[fault];
        placeOf[fault] = 0;
        Count--;
    }

    public void Clear()
    {
        while (Count > 0)
            Set(members[Count - 1], isMember: false);
    }
}
