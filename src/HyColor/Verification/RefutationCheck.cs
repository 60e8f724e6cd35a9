using HyColor.Bounds;

namespace HyColor.Verification;

/// <summary>
/// Checks a bound before it is returned, without solving again: the graph that the solver refuted must hold only
/// conflicts that the problem really has, and must have been given all the colors that the certificate speaks of.
/// </summary>
internal static class RefutationCheck
{
    /// <summary>What is wrong with the bound, or null.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="certificate">The claim.</param>
    /// <param name="options">The pins and lists.</param>
    /// <param name="refutation">The solver's bound. A negative vertex v stands for an item of color ~v.</param>
    public static string? Fault(
        ColoringProblem problem, Certificate certificate, ColoringOptions options, Bound? refutation)
    {
        if (CertificateCheck.CheckForm(problem, certificate, options) is { } verdict)
            return verdict.IsAccepted ? null : verdict.Reason;
        var question = new Question(problem, certificate, options, CancellationToken.None);
        if (question.HasDeadEnd)
            return null;
        if (refutation is null)
            return "Nothing was refuted.";
        int[] vertices = refutation.Subgraph ?? refutation.Clique;
        if (vertices.Length != (refutation.Subgraph is null ? refutation.Value : refutation.Refuted?.VertexCount))
            return "The refuted graph has the wrong size.";

        // Items become positions, and colors stay negative.
        if (Array.Exists(vertices, v => v >= 0 ? question.PositionOf(v) < 0 : ~v >= question.ColorCount))
            return "The refuted graph is not within the subgraph.";
        int[] nodes = Array.ConvertAll(vertices, v => v < 0 ? v : question.PositionOf(v));
        for (int a = 0; a < nodes.Length; a++)
        {
            foreach (int b in refutation.Subgraph is null ? [.. Enumerable.Range(0, a)] : refutation.Refuted![a])
            {
                if (!MustDiffer(question, Math.Max(nodes[a], nodes[b]), Math.Min(nodes[a], nodes[b])))
                    return "The refuted graph has an edge that is no conflict.";
            }
        }

        return UsableColors(question, nodes) < refutation.Value ? null : "Too few colors were refuted.";
    }

    private static bool MustDiffer(Question question, int higher, int lower) =>
        higher < 0 ? higher != lower
        : lower < 0 ? !question.MayTake(higher, ~lower)
        : Array.BinarySearch(question.Neighbors[higher], lower) >= 0;

    /// <summary>The most colors that a coloring of the subgraph could put on these items and colors.</summary>
    private static int UsableColors(Question question, int[] nodes) =>
        Array.Exists(nodes, v => v >= 0 && question.Lists[v] is null)
            ? question.ColorCount
            : nodes.SelectMany(v => v < 0 ? [~v] : question.Lists[v]!.Where(c => question.MayTake(v, c)))
                .Distinct().Count();
}
