using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Tests.Support;

/// <summary>Assertions on the solver's own types.</summary>
internal static class Expect
{
    public static void Proper(Adjacency graph, int[]? colors, int colorCount)
    {
        Assert.NotNull(colors);
        Assert.Equal(graph.VertexCount, colors.Length);
        Assert.All(colors, color => Assert.InRange(color, 0, colorCount - 1));
        Assert.DoesNotContain(TestGraphs.Edges(graph), edge => colors[edge.U] == colors[edge.V]);
    }

    public static void Clique(Adjacency graph, int[]? vertices)
    {
        Assert.NotNull(vertices);
        Assert.All(
            TestGraphs.Pairs(vertices.Length), pair => Assert.True(graph.HasEdge(vertices[pair.U], vertices[pair.V])));
    }

    /// <summary>The evidence alone proves the bound, by brute force.</summary>
    public static void Proved(Adjacency graph, Bound bound)
    {
        Clique(graph, bound.Clique);
        if (bound.Evidence is not SubgraphEvidence { Subgraph: var vertices })
        {
            Assert.Equal(bound.Clique.Length, bound.Value);
            return;
        }

        Assert.Equal(bound.Clique, vertices[..bound.Clique.Length]);
        Adjacency subgraph = TestGraphs.Of(
            vertices.Length, TestGraphs.Pairs(
                vertices.Length).Where(pair => graph.HasEdge(vertices[pair.U], vertices[pair.V])));
        Assert.False(BruteForce.IsColorable(subgraph, bound.Value - 1));
    }
}
