using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>Says in one plain sentence what proves a bound that has been confirmed.</summary>
internal static class Proofs
{
    public static Verdict OfClique(Claim claim, int size) => Proves(claim, size switch
    {
        0 => "No number of colors is below zero",
        1 => $"One {Item(claim).One} needs a {Slot(claim).One}",
        _ => $"These {Item(claim).Counted(size)} all conflict with each other",
    });

    public static Verdict OfOddRing(Claim claim, RelaxedListColoring question)
    {
        bool isOneRing = question.Count % 2 == 1 && Array.TrueForAll(question.Neighbors, others => others.Length == 2);
        string shape = isOneRing ? "conflict in a ring" : "include a ring of conflicts";
        return Proves(
            claim,
            $"These {Item(claim).Counted(question.Count)} {shape} of odd length, so two {Slot(claim).Many} cannot alternate");
    }

    public static Verdict OfSearch(Claim claim, int size)
    {
        string items = size == 1 ? $"this {Item(claim).One}" : $"these {Item(claim).Counted(size)}";
        string keeping = claim.Demands.ConstrainAnything ? $" that keeps to {claim.Demands.Name}" : "";
        return Proves(claim, claim.Certificate.LowerBound is null
            ? $"A complete search finds no coloring of {items}{keeping}"
            : $"A complete search finds no way to fit {items} into {Slot(claim).Counted(claim.ColorCount)}{keeping}");
    }

    public static Verdict OfOddSet(Claim claim, int edges, int vertices) => Proves(claim, Invariant(
        $"These {edges:N0} edges run among {vertices:N0} vertices, so no color can hold more than {vertices / 2:N0} of them"));

    public static Verdict OfWeights(Claim claim)
    {
        int[] weights = [.. claim.Certificate.Weights!.Where(weight => weight > 0)];
        (string items, string slot) = (Item(claim).Counted(weights.Length), Slot(claim).One);
        (long total, long? heaviest) = (weights.Sum(weight => (long)weight), claim.Certificate.Heaviest);
        return Proves(claim, total == weights.Length
            ? Invariant($"No {slot} can hold more than {heaviest:N0} of these {items}")
            : Invariant(
                $"These {items} are given {total:N0} points, and no {slot} can hold more than {heaviest:N0} of them"));
    }

    private static Noun Item(Claim claim) => claim.Kind.Wording.Item;

    /// <summary>Where the input has words of its own, such as exams, a color is a slot.</summary>
    private static Noun Slot(Claim claim) => new(claim.Kind.Memberships is null ? "color" : "slot");

    private static Verdict Proves(Claim claim, string cause) => claim.Certificate.LowerBound is int bound
        ? Verdict.Accepted($"{cause}, which proves the lower bound {bound}.")
        : Verdict.Accepted($"{cause}.");
}
