using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a bound before it is returned. What an exact solver refuted is not solved again: its graph must hold only
/// conflicts that the problem really has, and must have been given all the colors that the claim speaks of.
/// </summary>
internal static class BoundCheck
{
    /// <summary>Some ten times what the search may spend on a proof that has to be repeated here.</summary>
    private const long RepeatWork = 2000 * Budget.Millisecond;

    /// <summary>Undecided only for a bound that <see cref="Bound.NeedsSearch"/>.</summary>
    /// <param name="claim">The claim.</param>
    /// <param name="bound">The evidence that the search has for it.</param>
    /// <param name="itemOf">An item for each of the search's vertices.</param>
    /// <param name="clock">Ends a search.</param>
    public static Verdict Check(Claim claim, Bound bound, Func<int, int> itemOf, Clock clock)
    {
        if (CertificateCheck.CheckForm(claim) is { } verdict)
            return verdict;
        if (claim.Certificate.Weights is not null)
        {
            return HasSameEvidence(claim.Certificate, bound.Confirmed)
                ? Verdict.Accepted($"The weights were checked when they were found.")
                : WeightsCheck.Search(claim, Repeating(clock), CancellationToken.None);
        }

        var part = new Subproblem(claim, CancellationToken.None);
        var question = new RelaxedListColoring(part);
        if (question.HasDeadEnd)
            return Verdict.Accepted($"The lists leave some item no color.");
        if (OddRingCheck.Refutes(question))
            return Verdict.Accepted($"The subgraph holds an odd ring.");
        if (question is { ColorCount: 2, IsExact: true } && Array.TrueForAll(question.Lists, list => list is null))
            return Verdict.Rejected($"The subgraph has a 2-coloring.");
        if (bound.NeedsSearch)
        {
            return Exhaustion.IsColorable(part, Repeating(clock).AllowAll()) switch
            {
                null => Verdict.Undecided($"The search was not repeated within the limit."),
                true => Verdict.Rejected($"The subgraph has a coloring."),
                false => Verdict.Accepted($"Every coloring of the subgraph fails."),
            };
        }

        int[] nodes = Array.ConvertAll(bound.Subgraph ?? [], v => part.ChoiceWith(itemOf(v)));
        return FaultInRefutation(question, bound, nodes) is { } fault
            ? Verdict.Rejected($"{fault}")
            : Verdict.Accepted($"The solver refuted the subgraph.");
    }

    private static Budget Repeating(Clock clock) => new(RepeatWork, () => clock.IsPastLimit);

    private static bool HasSameEvidence(Certificate certificate, Certificate? other) =>
        other is { Subgraph: { } subgraph, Weights: { } weights } && other.Heaviest == certificate.Heaviest
        && subgraph.SequenceEqual(certificate.Subgraph!) && weights.SequenceEqual(certificate.Weights!);

    private static string? FaultInRefutation(RelaxedListColoring question, Bound bound, int[] nodes)
    {
        if (bound.Refuted is not { } refuted)
            return "Nothing was refuted.";
        if (refuted.VertexCount != nodes.Length || nodes.Contains(-1))
            return "The refuted graph is not within the subgraph.";

        int enough = 0;
        for (int a = 0; a < nodes.Length; a++)
        {
            foreach (int b in refuted[a])
            {
                if (Array.BinarySearch(question.Neighbors[nodes[a]], nodes[b]) < 0)
                    return "The refuted graph has an edge that is no conflict.";
            }

            SortedSet<int>? real = question.Lists[nodes[a]];
            if (bound.RefutedLists?[a] is { } given && real?.IsSubsetOf(given) != true)
                return "The refuted graph had shorter lists than the problem.";

            // A vertex without a list always finds one of its first colors free, so more colors would not help it.
            enough = Math.Max(enough, real is null ? refuted.Degree(a) + 1 : real.Max + 1);
        }

        return bound.RefutedColors >= Math.Min(enough, question.ColorCount) ? null : "Too few colors were refuted.";
    }
}
