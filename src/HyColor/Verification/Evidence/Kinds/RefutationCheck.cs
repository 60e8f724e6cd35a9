using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks what an exact solver refuted without solving it again: its graph must hold only conflicts that the problem
/// really has, it must have been given all the colors that the claim speaks of, and its steps must have been replayed.
/// </summary>
internal static class RefutationCheck
{
    /// <param name="part">The claim's subgraph, in which <see cref="OddRingCheck"/> has found no ring.</param>
    /// <param name="evidence">What was refuted.</param>
    /// <param name="itemOf">An item for each of the search's vertices.</param>
    public static Verdict Check(Subproblem part, RefutationEvidence evidence, Func<int, int> itemOf)
    {
        RelaxedListColoring question = part.Relaxed;
        if (question is { ColorCount: 2, IsExact: true } && Array.TrueForAll(question.Lists, list => list is null))
            return Verdict.Rejected($"The subgraph has a 2-coloring.");
        int[] choices = Array.ConvertAll(evidence.Subgraph, v => part.ChoiceWith(itemOf(v)));
        return FaultIn(evidence, question, choices) is { } fault ? Verdict.Rejected($"{fault}") : Accept(part.Claim);
    }

    /// <summary>Accepts a claim whose subgraph a complete search has failed to color.</summary>
    public static Verdict Accept(Claim claim)
    {
        string items = claim.Items((claim.Certificate.Subgraph ?? claim.Certificate.Clique).Count);
        string colors = claim.Certificate.LowerBound is null ? "" : $" with {claim.Slot().Counted(claim.ColorCount)}";
        string demands = claim.Demands.ConstrainAnything ? $" under {claim.Demands.Name}{claim.WhilePinned()}" : "";
        return claim.ProvedBy($"{items} alone cannot be colored{colors}{demands}, as a complete search shows");
    }

    private static string? FaultIn(RefutationEvidence evidence, RelaxedListColoring question, int[] choices)
    {
        if (evidence.Graph.VertexCount != choices.Length || choices.Contains(-1))
            return "The refuted graph is not within the subgraph.";

        // The subgraph has a coloring in so many colors, if it has one at all.
        int enough = 0;
        for (int v = 0; v < choices.Length; v++)
        {
            foreach (int u in evidence.Graph[v])
            {
                if (Array.BinarySearch(question.Neighbors[choices[v]], choices[u]) < 0)
                    return "The refuted graph has an edge that is no conflict.";
            }

            SortedSet<int>? real = question.Lists[choices[v]];
            if (evidence.Lists[v] is { } given && real?.IsSubsetOf(given) != true)
                return "The refuted graph had shorter lists than the problem.";

            // A vertex without a list always finds one of its first colors free, so more colors would not help it.
            enough = Math.Max(enough, real is null ? evidence.Graph.Degree(v) + 1 : real.Max + 1);
        }

        if (evidence.ColorCount < Math.Min(enough, question.ColorCount))
            return "Too few colors were refuted.";
        return WasReplayed(evidence) ? null : "No refutation of that graph was replayed.";
    }

    private static bool WasReplayed(RefutationEvidence evidence) => evidence.Receipt switch
    {
        BranchingReplay replay => replay.HasRefuted(evidence),
        IProver prover => CheckedProver.HasRefuted(prover, evidence.Encode(new Budget())),
        _ => false,
    };
}
