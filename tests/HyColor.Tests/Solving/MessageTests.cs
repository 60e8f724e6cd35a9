using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Scheduling;
using HyColor.Search;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class MessageTests
{
    /// <summary>Whether surveys are used, the colors, and a mean degree that a short try can color.</summary>
    public static TheoryData<bool, int, double> Questions => new()
    {
        { false, 3, 4 }, { false, 4, 7.5 }, { false, 5, 10.5 }, { false, 8, 20 }, { true, 3, 4 }, { true, 4, 7.5 },
    };

    [Theory]
    [MemberData(nameof(Questions))]
    public void ColorsASparseRandomGraph(bool usesSurveys, int colorCount, double degree)
    {
        Adjacency graph = Sparse(200, degree, colorCount, seed: 1);

        int[]? colors = Try(usesSurveys, graph, ColorLists.None, colorCount);

        Expect.Proper(graph, colors, colorCount);
    }

    [Theory]
    [MemberData(nameof(Questions))]
    public void KeepsPinsAndLists(bool usesSurveys, int colorCount, double degree)
    {
        Adjacency graph = Sparse(200, degree, colorCount, seed: 2);
        ColorLists lists = ListsAroundHiddenColors(graph.VertexCount, colorCount);

        int[]? colors = Try(usesSurveys, graph, lists, colorCount);

        Expect.Proper(graph, colors, colorCount);
        Assert.True(lists.AreKeptBy(colors!));
    }

    [Theory]
    [MemberData(nameof(Questions))]
    public void VectorsAndTheirPlainTwinsFavorTheSameColors(bool usesSurveys, int colorCount, double degree)
    {
        // With too many edges the messages never settle, so one different bit would soon show everywhere.
        Adjacency graph = Sparse(100, 2 * degree, hiddenColors: 100, seed: 3);
        var question = new MessageGraph(graph, ListsAroundHiddenColors(100, colorCount), colorCount, new Budget());

        Assert.Equal(Favorites(useVectors: true), Favorites(useVectors: false));

        int[] Favorites(bool useVectors)
        {
            Thresholds.Current = new() { UseVectors = useVectors };
            Propagation propagation = Begin(usesSurveys, question);
            for (int sweep = 0; sweep < 60; sweep++)
                propagation.Update(0, graph.VertexCount, sweep / 200f);
            return [.. Enumerable.Range(0, graph.VertexCount).Select(propagation.Favorite)];
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NeverClaimsAnImpossibleColoring(bool usesSurveys)
    {
        Assert.Null(Try(usesSurveys, TestGraphs.Mycielski(5), ColorLists.None, 4));
        Assert.Null(Try(usesSurveys, TestGraphs.Of(20, TestGraphs.Pairs(20)), ColorLists.None, 3));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AHubFindsTheOneColorThatItsManyPinnedNeighborsLeave(bool usesSurveys)
    {
        Adjacency star = TestGraphs.Of(3000, Enumerable.Range(1, 2999).Select(leaf => (0, leaf)));
        var pins = new ColorLists([null, .. Enumerable.Range(1, 2999).Select(leaf => new[] { leaf % 3 })]);
        Propagation propagation = Begin(usesSurveys, new MessageGraph(star, pins, 4, new Budget()));

        propagation.Update(0, 3000, progress: 0);
        propagation.Update(0, 3000, progress: 0);

        Assert.Equal(3, propagation.Favorite(0));
    }

    [Fact]
    public void ASurveyIsTheChanceThatOneColorAloneIsFree()
    {
        var random = new Random(1);
        float[][] neighbors = [.. Enumerable.Range(0, 5).Select(_ => new[] { Chance(), Chance(), Chance(), Chance() })];

        // Each neighbor is frozen to one of the four colors or to none. This counts all those cases.
        double[] chanceOfTaken = new double[16];
        for (int cases = 0; cases < 5 * 5 * 5 * 5 * 5; cases++)
        {
            int taken = 0;
            double chance = 1;
            for (int i = 0, rest = cases; i < neighbors.Length; i++, rest /= 5)
            {
                taken |= 1 << rest % 5 & 15;
                chance *= rest % 5 < 4 ? neighbors[i][rest % 5] : 1 - neighbors[i].Sum();
            }

            chanceOfTaken[taken] += chance;
        }

        PlainQuad survey = neighbors
            .Select(n => FreeChances<PlainQuad>.LeftBy(new PlainQuad(n[0], n[1], n[2], n[3]), PlainQuad.All(0)))
            .Aggregate((left, right) => left * right)
            .Survey();

        Assert.All(
            [survey.A, survey.B, survey.C, survey.D],
            (alone, color) => Assert.Equal(chanceOfTaken[15 ^ 1 << color] / (1 - chanceOfTaken[15]), alone, 1e-5));

        float Chance() => random.NextSingle() / 4;
    }

    [Fact]
    public void AListBeyondTheColorsLeavesNoQuestion()
    {
        var question = new MessageGraph(TestGraphs.Of(2, (0, 1)), new ColorLists([[3], null]), 3, new Budget());

        Assert.False(question.HasColorForAll);
    }

    [Fact]
    public void ThePortfolioSavesAColorByMessages()
    {
        Graph graph = Graph.FromEdges(3000, TestGraphs.Edges(Sparse(3000, 8.3, hiddenColors: 3000, seed: 4)));
        var options = new ColoringOptions { WorkLimit = 70 * Budget.Millisecond, Threads = 1, TargetColors = 4 };

        Assert.Equal(4, GraphColoring.Solve(graph, options).ColorCount);
        options = options with { Without = ["belief propagation", "survey propagation"] };
        Assert.Equal(5, GraphColoring.Solve(graph, options).ColorCount);
    }

    [Theory]
    [InlineData(0, MessagePassing.SurveysName)]
    [InlineData(10, MessagePassing.BeliefsName)]
    public void ARetryBeginsOnlyIfItsShareLetsItEnd(double rivalShare, string lastKind)
    {
        // Three colors are far too few, so the first try misses widely and leaves a small share.
        Adjacency graph = Sparse(1500, 7, hiddenColors: 4, seed: 5);
        Worker worker = WorkerOn(graph, new Coloring([.. Enumerable.Range(0, 1500).Select(v => v % 4)], 4));
        worker.RivalShare = rivalShare;
        worker.Budget.Spend(2 * Budget.Millisecond);
        var messages = new MessagePassing(worker);

        while (messages.Share > 0 && !worker.Budget.IsExhausted)
            messages.TakeTurn(Budget.Millisecond);

        Assert.False(worker.Budget.IsExhausted);
        Assert.Equal(lastKind, messages.Name);
        bool hasRetried = worker.Budget.Spent >= 20 * Budget.Millisecond;
        Assert.Equal(rivalShare == 0, hasRetried);
    }

    private static Worker WorkerOn(Adjacency graph, Coloring coloring)
    {
        var options = new ColoringOptions { WorkLimit = 50 * Budget.Millisecond };
        var items = new VertexKind(new Graph(graph));
        var clock = new Clock(timeLimit: null, CancellationToken.None);
        var context = new SolveContext(new UnitProblem(items, new Demands(items, options)), clock, progress: null);
        context.OfferPlain(coloring, "start");
        var core = new SearchedCore(context.Model, graph, Cores: null, ReduRule.Skip(graph));
        Budget budget = clock.NewBudget(options.WorkLimit);
        return new Worker(context, 0, core, context.Best, context.Plain, budget, new Rng(1), CancellationToken.None);
    }

    /// <summary>A random graph in which vertex v can have the color v mod <paramref name="hiddenColors"/>.</summary>
    private static Adjacency Sparse(int vertexCount, double degree, int hiddenColors, int seed)
    {
        var rng = new Rng(seed);
        IEnumerable<(int U, int V)> edges = Enumerable.Range(0, int.MaxValue)
            .Select(_ => (U: rng.Next(vertexCount), V: rng.Next(vertexCount)))
            .Where(edge => edge.U % hiddenColors != edge.V % hiddenColors);
        return TestGraphs.Of(vertexCount, edges.Take((int)(vertexCount * degree / 2)));
    }

    /// <summary>Pins and lists that allow vertex v the color v mod the count. Lists reach beyond it.</summary>
    private static ColorLists ListsAroundHiddenColors(int vertexCount, int colorCount) =>
        new([.. Enumerable.Range(0, vertexCount).Select(v => (v % 7) switch
        {
            0 => [v % colorCount],
            1 => [.. new[] { v % colorCount, (v + 1) % colorCount, 40 }.Order()],
            _ => (int[]?)null,
        })]);

    private static Propagation Begin(bool usesSurveys, MessageGraph question) =>
        usesSurveys ? Propagation.OfSurveys(question, new Rng(1)) : Propagation.OfBeliefs(question, new Rng(1));

    private static int[]? Try(bool usesSurveys, Adjacency graph, ColorLists lists, int colorCount)
    {
        var budget = new Budget();
        var question = new MessageGraph(graph, lists, colorCount, budget);
        var attempt = new PropagationTry(
            question, Begin(usesSurveys, question), MessageTuning.FirstSweeps, new Rng(1));
        while (!attempt.HasFailed)
        {
            if (attempt.Continue(budget.Allow(10_000)) is { } colors)
                return colors;
        }

        return null;
    }
}
