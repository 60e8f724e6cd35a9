using HyColor.Construction;
using HyColor.Execution;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class ConstructionTests
{
    [Fact]
    public void LargestFirstIsAStableSortByFallingSize()
    {
        var random = new Random(1);
        for (int count = 0; count < 50; count++)
        {
            int[] sizes = [.. Enumerable.Range(0, count).Select(_ => random.Next(8))];
            IEnumerable<int> expected = Enumerable.Range(0, count).OrderByDescending(item => sizes[item]);
            Assert.Equal(expected, LargestFirst.Order(count, item => sizes[item]));
        }
    }

    [Fact]
    public void SmallestLastAlwaysTakesALeastDegree()
    {
        Adjacency graph = TestGraphs.Random(80, 0.2, 1);
        HashSet<int> left = [.. Enumerable.Range(0, graph.VertexCount)];
        foreach (int v in SmallestLast.Order(graph).Reverse())
        {
            Assert.Equal(left.Min(DegreeLeft), DegreeLeft(v));
            Assert.True(left.Remove(v));
        }

        int DegreeLeft(int v) => graph[v].ToArray().Count(left.Contains);
    }

    [Fact]
    public void MddSortRemovesAllOfTheLeastMixedDegreeAtOnce()
    {
        Adjacency graph = TestGraphs.Random(80, 0.2, 2);
        int[] rank = MddSort.Ranks(graph, 0.7, new Budget().AllowAll())!;
        HashSet<int> left = [.. Enumerable.Range(0, graph.VertexCount)];
        while (left.Count > 0)
        {
            int[] least = [.. left.GroupBy(v => graph[v].ToArray().Sum(u => left.Contains(u) ? 10 : 7))
                .MinBy(group => group.Key)!];
            Assert.Equal(Enumerable.Range(rank.Length - left.Count, least.Length), least.Select(v => rank[v]).Order());
            left.ExceptWith(least);
        }
    }

    [Fact]
    public void ReColorMovesTheOnlyHolderOfAColor()
    {
        Adjacency path = TestGraphs.Of(4, (0, 1), (1, 2), (2, 3));
        int[] colors = [1, Coloring.None, 0, 1];

        bool isFreed = new ReColor(
            path, colors, new FirstFit(path, colors)).TryFree(1, 2, new Budget(), out int color, out int moved);

        Assert.Equal((true, 1, 0, 0), (isFreed, color, moved, colors[0]));
    }

    [Fact]
    public void DSaturIsExactOnBipartiteGraphs()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            Adjacency graph = TestGraphs.Planted(100, 2, 0.06, seed);
            Expect.Proper(graph, DSatur.Color(graph).Colors, 2);
            Expect.Proper(graph, DSatur.TryColor(graph, 2, new Rng(seed), new Budget().AllowAll()), 2);
        }
    }

    [Fact]
    public void DSaturCountsHighColorsAroundVerticesOfLowDegree()
    {
        Adjacency cliqueWithLeaves = TestGraphs.Of(
            300, TestGraphs.Pairs(150).Concat(Enumerable.Range(0, 150).Select(v => (v, 150 + v))));
        Expect.Proper(cliqueWithLeaves, DSatur.Color(cliqueWithLeaves).Colors, 150);
    }

    [Fact]
    public void RepairKeepsAProperStartAndMendsAnyOther()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            Adjacency graph = TestGraphs.Small(seed);
            var random = new Random(seed);
            int[] order = [.. Enumerable.Range(0, graph.VertexCount)];

            Coloring mended = Greedy.Repair(graph, [.. order.Select(_ => random.Next(-1, 4) * 500_000_000)], order);

            Expect.Proper(graph, mended.Colors, mended.Count);
            Assert.Equal(mended.Colors, Greedy.Repair(graph, mended.Colors, order).Colors);
        }
    }
}
