using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class ReductionTests
{
    [Fact]
    public void ReducingUnderAValidBoundKeepsTheChromaticNumber()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            Adjacency graph = TestGraphs.Small(seed);
            int chromatic = BruteForce.ChromaticNumber(graph);
            int bound = new Random(seed).Next(chromatic + 1);
            var cores = new CoreDecomposition(graph);

            ReduRule reduced = ReduRule.Apply(graph, cores, bound, new Budget())!;

            Assert.Equal(chromatic, Math.Max(bound, BruteForce.ChromaticNumber(reduced.Graph)));
            Coloring ofCore = DSatur.Color(reduced.Graph);
            Expect.Proper(
                graph, BfRule.ExtendToWhole(graph, cores, reduced, ofCore).Colors, Math.Max(bound, ofCore.Count));
        }
    }

    [Fact]
    public void EachCoreIsWhatDeletingLowDegreesLeaves()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            Adjacency graph = TestGraphs.Random(60, 0.005 * seed, seed);
            var cores = new CoreDecomposition(graph);
            ReduRule reduced = ReduRule.Apply(graph, cores, 0, new Budget())!;
            HashSet<int> left = [.. Enumerable.Range(0, graph.VertexCount)];
            for (int k = 0; k <= cores.Degeneracy + 1; k++)
            {
                while (left.RemoveWhere(v => graph[v].ToArray().Count(left.Contains) < k) > 0)
                    continue;
                Assert.Equal(left.Order(), cores.Order[..cores.CoreSize(k)].Order());
                Assert.Equal(
                    TestGraphs.Edges(graph).Count(edge => left.Contains(edge.U) && left.Contains(edge.V)),
                    reduced.CoreFor(k, new Budget()).EdgeCount);
            }
        }
    }

    /// <summary>The paper gives the example of its Figure 1 only in words. This graph fits all of them.</summary>
    [Fact]
    public void PapersExampleLosesFiveVerticesAndExtendsInFiveColors()
    {
        int[] clique = [4, 5, 12, 13];
        (int U, int V)[] edges =
        [
            .. TestGraphs.Pairs(4).Select(pair => (clique[pair.U], clique[pair.V])),
            (1, 2), (1, 4), (3, 2), (3, 4), (6, 5), (6, 7), (2, 7), (2, 8), (2, 12), (2, 13), (7, 8), (7, 11), (7, 13),
            (8, 9), (8, 10), (9, 10), (9, 11), (9, 12), (10, 11), (10, 13), (11, 12),
        ];
        Adjacency graph = TestGraphs.Of(13, edges.Select(edge => (edge.U - 1, edge.V - 1)));
        var colorInPaper =
            new Dictionary<int, int> { [8] = 1, [12] = 1, [9] = 2, [2] = 2, [10] = 3, [7] = 3, [11] = 4, [13] = 5 };
        var cores = new CoreDecomposition(graph);

        ReduRule reduced = ReduRule.Apply(graph, cores, 4, new Budget())!;

        Assert.Equal(colorInPaper.Keys.Order(), reduced.OriginalVertex.Select(v => v + 1).Order());
        var ofCore = new Coloring([.. reduced.OriginalVertex.Select(v => colorInPaper[v + 1] - 1)], 5);
        Expect.Proper(graph, BfRule.ExtendToWhole(graph, cores, reduced, ofCore).Colors, 5);
    }

    [Fact]
    public void TwinsMergeIntoBlocksAndExpandToAProperColoring()
    {
        // A ring of ten nodes with three unknowns each, but six in the node 0 and two in the node 9.
        int[] nodeOf = [0, 0, 0, .. Enumerable.Range(0, 29).Select(v => v / 3)];
        new Random(1).Shuffle(nodeOf);
        Adjacency graph = TestGraphs.Of(
            nodeOf.Length, TestGraphs.Pairs(
                nodeOf.Length).Where(pair => Math.Abs(nodeOf[pair.U] - nodeOf[pair.V]) is 0 or 1 or 9));

        Twins twins = Twins.Merge(graph, new Budget())!;

        Assert.Equal((3, 11), (twins.BlockSize, twins.Merged.VertexCount));
        Expect.Proper(graph, twins.Expand(DSatur.Color(twins.Merged).Colors), 9);
        Assert.Null(Twins.Merge(TestGraphs.Mycielski(5), new Budget()));
    }

    [Fact]
    public void DominationKeepsColorabilityAndGreedyUndoesIt()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            Adjacency graph = TestGraphs.Small(seed);
            int colorCount = 1 + seed % 5;

            (int[] kept, int[] removed) = Domination.Reduce(graph, colorCount, 0, new Budget());

            Adjacency kernel = InducedSubgraph.Of(graph, kept, new Budget())!;
            Assert.Equal(BruteForce.IsColorable(graph, colorCount), BruteForce.IsColorable(kernel, colorCount));
            Coloring ofKernel = DSatur.Color(kernel);
            int[] colors = Coloring.Blank(graph.VertexCount);
            for (int i = 0; i < kept.Length; i++)
                colors[kept[i]] = ofKernel.Colors[i];
            Expect.Proper(graph, Greedy.Complete(graph, colors, removed).Colors, Math.Max(colorCount, ofKernel.Count));
        }
    }
}
