using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>Decides which of two bounds the incumbent keeps, and what a bound means under the demands.</summary>
internal static class BestBound
{
    /// <summary>The higher bound, or of two equal ones that with the smaller evidence.</summary>
    /// <param name="held">The best bound so far.</param>
    /// <param name="candidate">A new one.</param>
    /// <param name="demands">The demands.</param>
    /// <param name="ceiling">If the conflicts and lists allow any coloring, they allow one in so many colors.</param>
    public static Bound Of(Bound held, Bound candidate, Demands demands, int ceiling)
    {
        if (!candidate.Evidence.RestsOnPlan && candidate.Value > ceiling)
            candidate = candidate with { Value = Demands.Endless };

        // Giving something up may still make a plan, so all that is known is that the colors at hand are too few.
        if (candidate is { Value: Demands.Endless, HoldsRelaxed: false } && demands.Relax != Relaxation.None)
            candidate = candidate with { Value = demands.Limit + 1 };
        if (candidate.Evidence.NeedsSearch && held.WithoutSearch.Value > (candidate.Fallback?.Value ?? -1))
            candidate = candidate with { Fallback = held.WithoutSearch };
        if (candidate.Value != held.Value)
            return candidate.Value > held.Value ? candidate : held;
        return SizeOf(candidate.Evidence) < SizeOf(held.Evidence) ? candidate : held;
    }

    /// <summary>A count names no items, so any evidence that does is the better to show.</summary>
    private static int SizeOf(Evidence evidence) =>
        evidence is { RestsOnPlan: true, Vertices: [] } ? int.MaxValue : evidence.Vertices.Length;
}
