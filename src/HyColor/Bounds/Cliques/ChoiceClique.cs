using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>A bound under one-of groups: groups whose members all conflict with all of each other's.</summary>
internal static class ChoiceClique
{
    public static Bound Of(PlanModel model, Rng rng, Budget budget)
    {
        Partition choices = model.Choices;
        var edges = new EdgeBuffer();

        // For each other choice, the conflicts between its units and those of the present one.
        Dictionary<int, long> counts = [];
        for (int choice = 0; choice < choices.Count; choice++)
        {
            // Clearing would cost by the largest size that it ever had.
            counts = counts.Count == 0 ? counts : [];
            foreach (int unit in choices[choice])
            {
                foreach (int other in model.Graph[unit])
                    counts[choices.PartOf(other)] = counts.GetValueOrDefault(choices.PartOf(other)) + 1;
            }

            foreach ((int other, long count) in counts)
            {
                if (other > choice && count == (long)choices[choice].Length * choices[other].Length)
                    edges.Add(choice, other);
            }
        }

        var findclq =
            new Findclq(AdjacencyBuilder.Build(choices.Count, edges), [.. Enumerable.Range(0, choices.Count)], rng);
        int[] clique = findclq.FindLargerThan(0, budget) ?? [];
        int[] units = [.. clique.SelectMany(choice => choices[choice].ToArray())];
        return new Bound(clique.Length, new ChoiceCliqueEvidence(units));
    }
}
