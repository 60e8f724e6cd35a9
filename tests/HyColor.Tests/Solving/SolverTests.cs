using HyColor.Execution;
using HyColor.Sat;
using HyColor.Storage;
using HyColor.Strategies;
using HyColor.Tests.Support;

namespace HyColor.Tests.Solving;

public class SolverTests
{
    private const long Millisecond = Budget.Millisecond;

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

            Solution solution = Solve(
                new(graph) { Algorithm = algorithm, Seed = seed, Threads = 1 + seed % 3, WorkLimit = Millisecond });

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

            Solution solution =
                Solve(new(graph) { Seed = seed, WorkLimit = 1000 * Millisecond, SatSolver = new CpSatSolver() });

            Expect.Proper(graph, solution.Colors, solution.ColorCount);
            Expect.Proved(graph, solution.Bound);
            int chromatic = BruteForce.ChromaticNumber(graph);
            Assert.Equal((chromatic, chromatic), (solution.Bound.Value, solution.ColorCount));
            beyondClique += solution.Bound.Subgraph is null ? 0 : 1;
        }

        Assert.True(beyondClique > 30, $"Only {beyondClique} graphs needed a proof by SAT.");
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(4, 5)]
    public void TargetThatIsTooLowIsRefuted(int target, int bound)
    {
        Solution solution =
            Solve(new(TestGraphs.Mycielski(6)) { TargetColors = target, SatSolver = new CpSatSolver() });
        Assert.Equal(bound, solution.Bound.Value);
    }

    [Fact]
    public void TargetThatSufficesEndsTheSearch()
    {
        Adjacency graph = TestGraphs.Random(120, 0.5, 1);
        Expect.Proper(graph, Solve(new(graph) { TargetColors = 19, Threads = 2 }).Colors, 19);
    }

    [Fact]
    public void UndecidedSolverNeverRaisesTheBound()
    {
        var solver = new FakeSolver(() => new SatResult(null, [], Millisecond));

        Solution solution = Solve(new(TestGraphs.Mycielski(5)) { WorkLimit = 40 * Millisecond, SatSolver = solver });

        Assert.True(solver.Calls > 0);
        Assert.Equal((2, 5), (solution.Bound.Value, solution.ColorCount));
    }

    [Fact]
    public void SolverThatCannotLoadIsAWarning()
    {
        var solver = new FakeSolver(() => throw new NotSupportedException("No native library."));
        using var run = new Run(null, default);

        Solution solution =
            Solver.Solve(new(TestGraphs.Mycielski(5)) { WorkLimit = 40 * Millisecond, SatSolver = solver }, run);

        Assert.Equal((1, 2, 5), (solver.Calls, solution.Bound.Value, solution.ColorCount));
        Assert.StartsWith("No native library.", Assert.Single(run.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ThreadThatRunsOutOfMemoryLosesNoResult()
    {
        Adjacency graph = TestGraphs.Random(70, 0.5, 1);
        var solver = new FakeSolver(() => throw new InsufficientMemoryException());
        using var run = new Run(null, default);

        Solution solution =
            Solver.Solve(new(graph) { WorkLimit = 60 * Millisecond, Threads = 2, SatSolver = solver }, run);

        Assert.Equal([Solver.ShortOfMemory], run.Warnings);
        Expect.Proper(graph, solution.Colors, Solve(new(graph) { WorkLimit = 0 }).ColorCount - 1);
    }

    [Theory]
    [InlineData(ColoringAlgorithm.Auto, 1)]
    [InlineData(ColoringAlgorithm.Auto, 3)]
    [InlineData(ColoringAlgorithm.HyColor, 2)]
    public void WorkLimitRepeatsExactlyWithOrWithoutVectors(ColoringAlgorithm algorithm, int threads)
    {
        var request = new SolveRequest(TestGraphs.Random(130, 0.5, 7))
        {
            Algorithm = algorithm,
            Threads = threads,
            WorkLimit = 45 * Millisecond,
            SatSolver = new CpSatSolver(),
        };

        Solution first = Solve(request);
        Thresholds.Current = Thresholds.Current with { UseVectors = false, ChunkEntries = 500, ParallelEntries = 0 };
        Solution second = Solve(request);

        Assert.Equal(first.Colors, second.Colors);
        Assert.Equal((first.Bound.Value, first.Work), (second.Bound.Value, second.Work));
        Assert.NotEqual(first.Colors, Solve(request with { Seed = 2 }).Colors);
    }

    [Fact]
    public void CancelingAtAnyStepGivesThatStepsResult()
    {
        Adjacency graph = TestGraphs.Random(150, 0.5, 3);
        for (int lastStep = 1; lastStep <= 6; lastStep++)
        {
            using var cancel = new CancellationTokenSource();
            using var run = new Run(null, cancel.Token);
            var counts = new List<int>();

            Solution solution =
                Solver.Solve(new(graph) { Threads = 2, OnStep = (colors, _, _) => Record(colors) }, run);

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
        Expect.Proper(graph, Solve(new(graph) { WorkLimit = 500 * Millisecond }).Colors, 5);
    }

    [Fact]
    public void ResultIsNeverWorseThanTheStart()
    {
        Adjacency graph = TestGraphs.Planted(200, 8, 0.4, 1);
        int[] start = [.. Enumerable.Range(0, 200).Select(v => v % 8)];
        Assert.Equal(start, Solve(new(graph) { Start = start, WorkLimit = 0 }).Colors);
    }

    [Fact]
    public void HubsPathsAndManyComponentsNeedNoDeepRecursion()
    {
        const int Size = 200_000;
        Adjacency graph = TestGraphs.Of(
            3 * Size,
            Enumerable.Range(1, Size - 1)
                .SelectMany(v => new[] { (0, v), (Size + v - 1, Size + v), (2 * Size + v, 2 * Size + v ^ 1) }));
        Solution solution = Solve(new(graph));
        Assert.Equal((2, 2), (solution.Bound.Value, solution.ColorCount));
    }

    private static Solution Solve(SolveRequest request)
    {
        using var run = new Run(null, default);
        return Solver.Solve(request, run);
    }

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
