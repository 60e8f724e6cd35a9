using HyColor.Execution;
using HyColor.Model;
using HyColor.Sat;
using HyColor.Scheduling;
using HyColor.Storage;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class SolverTests
{
    private const long Millisecond = Budget.Millisecond;

    private static readonly ColoringOptions Plain = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(1) };

    /// <summary>Leaves every bound above the clique to the SAT solver.</summary>
    private static readonly ColoringOptions SatAlone = Plain with { Without = ["exact search", "weights"] };

    public SolverTests() => Thresholds.Current = new() { WorkBeforeSat = 0, ExtractionRest = 30 };

    [Theory]
    [InlineData(ColoringAlgorithm.Auto)]
    [InlineData(ColoringAlgorithm.HyColor)]
    [InlineData(ColoringAlgorithm.DSatur)]
    [InlineData(ColoringAlgorithm.Greedy)]
    public void BoundAndColorsEncloseTheChromaticNumber(ColoringAlgorithm algorithm)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            Adjacency graph = TestGraphs.Small(seed);

            Found solution = Solve(
                graph,
                Plain with { Algorithm = algorithm, Seed = seed, Threads = 1 + seed % 3, WorkLimit = Millisecond });

            Expect.Proper(graph, solution.Colors, solution.ColorCount);
            Expect.Proved(graph, solution.Bound);
            Assert.InRange(BruteForce.ChromaticNumber(graph), solution.Bound.Value, solution.ColorCount);
        }
    }

    [Fact]
    public void WithSatThousandsOfSmallGraphsAreSolvedExactly()
    {
        int beyondClique = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            Adjacency graph = seed % 10 == 0 ? TestGraphs.Random(16, 0.5, seed) : TestGraphs.Small(seed);

            ISatSolver? solver = seed % 7 == 0 ? new CpSatSolver() : null;
            Found solution =
                Solve(graph, SatAlone with { Seed = seed, WorkLimit = 1000 * Millisecond, SatSolver = solver });

            Expect.Proper(graph, solution.Colors, solution.ColorCount);
            Expect.Proved(graph, solution.Bound);
            int chromatic = BruteForce.ChromaticNumber(graph);
            Assert.Equal((chromatic, chromatic), (solution.Bound.Value, solution.ColorCount));
            beyondClique += solution.Bound.Evidence is SubgraphEvidence ? 1 : 0;
        }

        Assert.True(beyondClique > 30, $"Only {beyondClique} graphs needed a proof by SAT.");
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(4, 5)]
    public void TargetThatIsTooLowIsRefuted(int target, int bound)
    {
        Found solution =
            Solve(TestGraphs.Mycielski(6), Plain with { TargetColors = target, SatSolver = new CpSatSolver() });
        Assert.Equal(bound, solution.Bound.Value);
    }

    [Fact]
    public void AHardPartIsFoundFarFromTheDensestPlace()
    {
        // The last 11 vertices need four colors. They hang on a dense graph that three color easily.
        const int Rest = 8000;
        var random = new Random(1);
        IEnumerable<(int, int)> easy = Enumerable.Range(0, 20 * Rest)
            .Select(_ => (U: random.Next(Rest), V: random.Next(Rest))).Where(edge => edge.U % 3 != edge.V % 3);
        IEnumerable<(int, int)> hard =
            TestGraphs.Edges(TestGraphs.Mycielski(4)).Select(edge => (Rest + edge.U, Rest + edge.V));
        Adjacency graph = TestGraphs.Of(Rest + 11, [.. easy, .. hard, (0, Rest)]);
        int[] hardColors = Solve(TestGraphs.Mycielski(4), Plain).Colors;
        int[] start = [.. Enumerable.Range(0, Rest).Select(v => v % 3), .. hardColors];

        Found solution = Solve(graph, SatAlone with { Start = start, WorkLimit = 100 * Millisecond });

        Assert.Equal((4, 4), (solution.Bound.Value, solution.ColorCount));
        Assert.Equal(Enumerable.Range(Rest, 11), solution.Bound.Evidence.Vertices.Order());
    }

    [Fact]
    public void CancelingClauseLearningAtAnyPollLeavesATrueBound()
    {
        Adjacency graph = TestGraphs.Mycielski(4);
        Found? solution = null;
        for (int poll = 0; solution?.Bound.Value != 4; poll += 1 + poll / 200)
        {
            Thresholds.Current = Thresholds.Current with { StopAtPoll = poll };
            solution = Solve(graph, Plain with { Without = [.. Portfolio.TechniqueNames.Except(["SAT"])] });
            Expect.Proved(graph, solution.Bound);
            Assert.InRange(poll, 0, 1_000_000);
        }
    }

    [Fact]
    public void TargetThatSufficesEndsTheSearch()
    {
        Adjacency graph = TestGraphs.Random(120, 0.5, 1);
        Expect.Proper(graph, Solve(graph, Plain with { TargetColors = 19, Threads = 2 }).Colors, 19);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(false)]
    [InlineData(true)]
    public void TheCallersSolverIsAskedAndNeverTakenAtItsWord(bool? answer)
    {
        var solver = new FakeSolver(() => new SatResult(answer, new bool[1000], Millisecond));

        Found solution =
            Solve(TestGraphs.Mycielski(5), SatAlone with { WorkLimit = 400 * Millisecond, SatSolver = solver });

        Assert.True(solver.Calls > 0);
        Assert.Equal((5, 5), (solution.Bound.Value, solution.ColorCount));
    }

    [Fact]
    public void SolverThatCannotLoadIsAWarning()
    {
        var solver = new FakeSolver(() => throw new NotSupportedException("No native library."));

        Found solution =
            Solve(TestGraphs.Mycielski(5), SatAlone with { WorkLimit = 400 * Millisecond, SatSolver = solver });

        Assert.Equal((1, 5, 5), (solver.Calls, solution.Bound.Value, solution.ColorCount));
        Assert.StartsWith("No native library.", Assert.Single(solution.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ThreadThatRunsOutOfMemoryLosesNoResult()
    {
        Adjacency graph = TestGraphs.Random(70, 0.5, 1);
        var solver = new FakeSolver(() => throw new InsufficientMemoryException());

        Found solution =
            Solve(graph, SatAlone with { WorkLimit = 60 * Millisecond, Threads = 2, SatSolver = solver });

        Assert.Equal([SolveContext.ShortOfMemory], solution.Warnings);
        Expect.Proper(graph, solution.Colors, Solve(graph, Plain with { WorkLimit = 0 }).ColorCount - 1);
    }

    [Theory]
    [InlineData(ColoringAlgorithm.Auto, 1)]
    [InlineData(ColoringAlgorithm.Auto, 3)]
    [InlineData(ColoringAlgorithm.HyColor, 2)]
    public void WorkLimitRepeatsExactlyWithOrWithoutVectors(ColoringAlgorithm algorithm, int threads)
    {
        Adjacency graph = TestGraphs.Random(130, 0.5, 7);
        var request = new ColoringOptions
        {
            Algorithm = algorithm,
            Threads = threads,
            WorkLimit = 45 * Millisecond,
            SatSolver = new CpSatSolver(),
        };

        Found first = Solve(graph, request);
        Thresholds.Current = Thresholds.Current with
        {
            UseVectors = false,
            ChunkEntries = 500,
            ParallelEntries = 0,
            CachedEntries = 0,
        };
        Found second = Solve(graph, request);

        Assert.Equal(first.Colors, second.Colors);
        Assert.Equal((first.Bound.Value, first.Work), (second.Bound.Value, second.Work));
        Assert.NotEqual(first.Colors, Solve(graph, request with { Seed = 2 }).Colors);
    }

    [Fact]
    public void CancelingAtAnyStepGivesThatStepsResult()
    {
        Adjacency graph = TestGraphs.Random(150, 0.5, 3);
        for (int lastStep = 1; lastStep <= 6; lastStep++)
        {
            using var cancel = new CancellationTokenSource();
            var counts = new List<int>();

            Found solution =
                Solve(graph, Plain with { Threads = 2 }, new StepLog(step => Record(step.ColorCount!.Value)),
                    cancel.Token);

            Expect.Proper(graph, solution.Colors, counts.Min());
            Expect.Proved(graph, solution.Bound);

            void Record(int colors)
            {
                counts.Add(colors);
                if (counts.Count == lastStep)
                    cancel.Cancel();
            }
        }
    }

    [Fact]
    public void SearchGoesOnWithoutTablesOrACopyOfTheCore()
    {
        Thresholds.Current = new() { TableBytes = 0, HugeEntries = 0 };
        Adjacency graph = TestGraphs.Planted(150, 5, 0.3, 1);
        Expect.Proper(graph, Solve(graph, Plain with { WorkLimit = 500 * Millisecond }).Colors, 5);
    }

    [Fact]
    public void ResultIsNeverWorseThanTheStart()
    {
        Adjacency graph = TestGraphs.Planted(200, 8, 0.4, 1);
        int[] start = [.. Enumerable.Range(0, 200).Select(v => v % 8)];
        Assert.Equal(start, Solve(graph, Plain with { Start = start, WorkLimit = 0 }).Colors);
    }

    [Fact]
    public void HubsPathsAndManyComponentsNeedNoDeepRecursion()
    {
        const int Size = 200_000;
        Adjacency graph = TestGraphs.Of(
            3 * Size,
            Enumerable.Range(1, Size - 1)
                .SelectMany(v => new[] { (0, v), (Size + v - 1, Size + v), (2 * Size + v, 2 * Size + v ^ 1) }));
        Found solution = Solve(graph, Plain);
        Assert.Equal((2, 2), (solution.Bound.Value, solution.ColorCount));
    }

    private static Found Solve(
        Adjacency graph, ColoringOptions options, StepLog? log = null, CancellationToken canceled = default)
    {
        ColoringResult result = GraphColoring.Solve(new Graph(graph), options, log, canceled);
        int[] clique = [.. result.Certificate.Clique];
        var bound = new Bound(
            result.LowerBound,
            result.Certificate.Subgraph is { } items ? new Named(clique, [.. items]) : new CliqueEvidence(clique));
        return new Found([.. result.Colors], result.ColorCount, bound, result.Work, result.Warnings);
    }

    private sealed record Named(int[] Clique, int[] Subgraph) : SubgraphEvidence(Clique, Subgraph);

    private sealed record Found(int[] Colors, int ColorCount, Bound Bound, long Work, IReadOnlyList<string> Warnings);

    private sealed class FakeSolver(Func<SatResult> answer) : ISatSolver
    {
        public int Calls { get; private set; }

        public SatResult Solve(
            int variableCount, ReadOnlySpan<int> clauses, long workLimit, CancellationToken cancellationToken)
        {
            Calls++;
            return answer();
        }
    }
}
