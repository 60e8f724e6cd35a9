using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>Why can it not be fewer? The certificate in one sentence, drawn and listed.</summary>
internal static class ProofSection
{
    private const int LargestDrawnClique = 20;
    private const int MostNames = 300;

    public static void Write(Html page, SolveOutcome outcome, Items items)
    {
        Certificate proof = outcome.Result.Certificate;
        IReadOnlyList<int> members = proof.Subgraph ?? proof.Clique;
        if (proof.LowerBound == 0)
            return;

        string conclusion =
            proof.LowerBound is int bound ? $" So it takes at least {items.Color.Count(bound)}." : "";
        page.Add($"""<section id="proof"><h2>{Question(outcome)}</h2>""");
        page.Add($"<p>{ProofWords.Of(outcome)}{conclusion}</p>");

        // A proof of one item rests on its pin or its list, and the sentence has named it.
        if (members.Count > 1 || proof is { Subgraph: null, Clique.Count: 1 })
            WriteMembers(page, proof, members, items);
        page.Add($"""
            <p class="aside">To check it yourself, write the proof with <code>--certificate</code>
            and give it to <code>hycolor verify</code>.</section>
            """);
    }

    private static string Question(SolveOutcome outcome)
    {
        if (outcome.Result.Certificate.LowerBound is not int bound)
            return $"Why is there no {outcome.Vocabulary.Coloring}?";
        if (outcome.Result.GivenUp.Count > 0 && bound > outcome.ColorsAtHand)
            return "Why must something be given up?";
        return bound == outcome.Result.ColorCount
            ? "Why can it not be fewer?"
            : $"Why does it take at least {outcome.Vocabulary.Color.Count(bound)}?";
    }

    private static void WriteMembers(Html page, Certificate proof, IReadOnlyList<int> members, Items items)
    {
        int[] clique = [.. proof.Clique.Take(LargestDrawnClique)];
        if (proof.Subgraph is not null && Diagrams.OfSubgraph(items, proof.Subgraph, proof.Clique) is { } subgraph)
        {
            string heavy = proof.Clique.Count > 2 && !items.IncludeEdges
                ? $" Heavy lines join {items.Count(proof.Clique.Count)} that must all differ."
                : "";
            DiagramWriter.Write(page, subgraph, $"The {items.Count(members.Count)} of the proof.{heavy}");
        }
        else if (clique.Length > 0)
        {
            string caption = clique.Length < members.Count
                ? $"The proof is too large to draw. These {items.Count(clique.Length)} of it must all differ."
                : CliqueCaption(items, clique.Length);
            DiagramWriter.Write(page, Diagrams.OfClique(items, clique), caption);
        }

        page.Add($"<details><summary>The {items.Count(members.Count)} by name</summary>");
        MemberTable.WriteNames(page, [.. members.Take(MostNames).Select(NameAndPoints)], members.Count, int.MaxValue);
        page.Add($"</details>");

        string NameAndPoints(int item, int position) => items.NameOf(item)
            + (proof.Weights is { } weights && weights.Any(weight => weight != weights[0])
                ? $": {Words.Count(weights[position], "point")}"
                : "");
    }

    private static string CliqueCaption(Items items, int size) => size == 1
        ? $"This {items.Noun.One} needs a {items.Color.One}."
        : $"Any two of these {items.Count(size)} {items.Conflict}, so each needs a {items.Color.One} of its own.";
}
