using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// A bound under one-of groups: choices whose units all lie in two cliques, so that a color holds at most two of them.
/// On a ring, those are the connections across a cut, each of which takes one of its two links. A vertex here is a
/// choice with a side for each of its units, and a clique of such vertices is the proof.
/// </summary>
internal sealed class TwoCliques
{
    // A choice has a vertex for each way to split its units, and all pairs of vertices are compared.
    private const int MaxUnitsInChoice = 3;
    private const int MaxVertices = 2048;

    private readonly PlanModel model;
    private readonly (int Choice, int Sides)[] splits;

    public TwoCliques(PlanModel model, Budget budget)
    {
        this.model = model;
        splits =
        [
            .. (from choice in Enumerable.Range(0, model.Choices.Count)
                where model.Choices[choice].Length <= MaxUnitsInChoice
                orderby model.Graph.Degree(model.Choices[choice][0]) descending
                from sides in Enumerable.Range(0, 1 << model.Choices[choice].Length)
                select (choice, sides)).Take(MaxVertices),
        ];

        var edges = new EdgeBuffer();
        for (int a = 0; a < splits.Length && budget.Spend(40L * a); a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (splits[a].Choice != splits[b].Choice && Agree(splits[a], splits[b]))
                    edges.Add(a, b);
            }
        }

        Graph = AdjacencyBuilder.Build(splits.Length, edges);
    }

    public Adjacency Graph { get; }

    /// <summary>
    /// The bound that a clique of <see cref="Graph"/> gives: each choice weighs 1, and a color holds 2.
    /// </summary>
    public Bound BoundOf(int[] clique)
    {
        int[] units = Array.ConvertAll(clique, vertex => model.Choices[splits[vertex].Choice][0]);
        return new Bound((units.Length + 1) / 2, new WeightsEvidence([], units, Array.ConvertAll(units, _ => 1), 2));
    }

    /// <summary>Whether the units of two choices conflict wherever they are on one side.</summary>
    private bool Agree((int Choice, int Sides) one, (int Choice, int Sides) other)
    {
        ReadOnlySpan<int> these = model.Choices[one.Choice];
        ReadOnlySpan<int> those = model.Choices[other.Choice];
        for (int i = 0; i < these.Length; i++)
        {
            for (int j = 0; j < those.Length; j++)
            {
                bool shareASide = (one.Sides >> i & 1) == (other.Sides >> j & 1);
                if (shareASide && !model.Graph.HasEdge(these[i], those[j]))
                    return false;
            }
        }

        return true;
    }
}
