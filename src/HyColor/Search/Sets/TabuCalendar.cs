using System.Runtime.InteropServices;
using HyColor.Execution;

namespace HyColor.Search;

/// <summary>
/// Keeps each vertex that a search has thrown out of its set away for a few steps, so that the search does not just
/// undo that move. The vertices wait in a ring with a list for each coming step, so a step reads only its own.
/// </summary>
internal sealed class TabuCalendar(Rng rng)
{
    // A vertex stays out for the least tenure plus a random number of steps below the range.
    private const int LeastTenure = 3;
    private const int TenureRange = 8;

    /// <summary>This is a power of two above the longest tenure.</summary>
    private const int RingSize = 16;

    private readonly List<int>[] freedAt = Array.ConvertAll(new int[RingSize], _ => new List<int>());
    private int today;

    public void Bar(int vertex) => freedAt[(today + LeastTenure + rng.Next(TenureRange)) & (RingSize - 1)].Add(vertex);

    /// <summary>Moves on by a step, and gives the vertices that are free again.</summary>
    public ReadOnlySpan<int> Advance()
    {
        freedAt[today].Clear();
        today = (today + 1) & (RingSize - 1);
        return CollectionsMarshal.AsSpan(freedAt[today]);
    }

    /// <summary>Frees all the vertices that still wait, and tells of each.</summary>
    public void FreeAll(Action<int>? free = null)
    {
        for (int step = 0; step < RingSize; step++)
        {
            foreach (int vertex in Advance())
                free?.Invoke(vertex);
        }
    }
}
