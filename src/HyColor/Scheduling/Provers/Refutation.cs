using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Raises the bound above the clique: grows a subgraph until local search fails to color it, and then asks the SAT
/// solver to refute it. When the subgraph is the whole core, a model is a coloring. Only a refutation raises the bound.
/// </summary>
/// <remarks>Threads that do not lead only join in, with other cliques, when one refutation would end the run.</remarks>
internal sealed class Refutation(Worker worker, ISatSolver solver, WeightBound? weights) : ITechnique
{
    private const long FirstSatWork = 250 * Budget.Millisecond;
    private const long SampleWork = 10 * Budget.Millisecond;
    private const long ShrinkWork = 150 * Budget.Millisecond;
    private const int SampleStarts = 4096;

    private readonly bool isLead = worker.LeadsBounds;
    private readonly long delay = Thresholds.Current.WorkBeforeSat * (worker.LeadsBounds ? 1 : 20);
    private Adjacency core = null!;
    private int[][] cliques = [];
    private SubgraphGrowth? growth;
    private RefutationEvidence? unshrunk;
    private int colors;
    private int size;
    private long satWork;
    private int failures;
    private bool isUnavailable;

    // Under lists a plain coloring is no answer, but shows that the conflicts alone prove no more.
    private int sufficient = int.MaxValue;

    public string Name => "SAT";

    /// <summary>Each failure lowers the share, and the more so the less one step would close of the gap.</summary>
    public double Share => isUnavailable || worker.Budget.Spent < delay || worker.Best.Floor >= sufficient
        || weights?.IsRising == true || WeightBound.IsFarAboveClique(worker.Best.Bound)
        || worker.Reduced.CoreSize(worker.Best.Floor) == 0 || worker.Best.Floor > worker.Reduced.Graph.MaxDegree ? 0
        : (!isLead ? (Gap == 1 ? 4 : 0) : worker.Index > 0 ? 20 : 10) / (1 + failures * Gap / 3.0);

    private int Gap => worker.Best.Coloring.Count - worker.Best.Floor;

    public void TakeTurn(long work)
    {
        try
        {
            if (growth is null || colors != worker.Best.Floor)
                Begin();
            else
                AskNext(growth);
        }
        catch (NotSupportedException error)
        {
            isUnavailable = true;
            worker.Context.Warn(
                $"{error.Message} Without the SAT solver the bound may be lower, and the result may differ.");
        }
    }

    private void Begin()
    {
        if (colors != worker.Best.Floor)
            (colors, failures, satWork) = (worker.Best.Floor, 0, FirstSatWork);
        core = worker.Reduced.CoreFor(colors, worker.Budget);
        cliques = CliquesToPin();
        worker.OfferClique(cliques[0], "Findclq");
        (growth, size) = (Grow(), colors + 2);
    }

    /// <summary>
    /// The choice of the pinned clique changes the solver's time a hundredfold. The largest with the most edges to
    /// other vertices rule out the most colors, and come first.
    /// </summary>
    private int[][] CliquesToPin()
    {
        // A clique of just so many vertices as colors need not lie in the core.
        int[] known = worker.BestCliqueIn(core);
        int deepest = Math.Min(core.VertexCount, SampleStarts);
        int[] starts = [.. Enumerable.Range(0, deepest).OrderByDescending(core.Degree)];
        Budget budget = worker.Budget.Allow(Math.Min(SampleWork, 1000 * core.EntryCount));
        return [.. CliqueSample.Of(core, starts, known.Length, worker.Rng, budget)
            .Append(known)
            .OrderByDescending(clique => (clique.Length, clique.Sum(v => (long)core.Degree(v))))];
    }

    private SubgraphGrowth Grow() =>
        new(core, cliques[isLead && failures % 2 == 0 ? 0 : worker.Rng.Next(cliques.Length)], worker.Budget);

    private void AskNext(SubgraphGrowth grown)
    {
        Budget budget = worker.Budget;
        int[] vertices = grown.Take(size, budget);
        bool isWhole = vertices.Length == core.VertexCount;
        SubgraphQuestion? question = SubgraphQuestion.About(core, vertices, grown.CliqueSize, colors, budget);
        if (question is null || !question.TryAnswer(solver, satWork, worker.Rng, budget, worker.Stop))
        {
            // It has outgrown the solver, so start again from a clique.
            (growth, failures) = (null, 2 * failures + 3);
        }
        else if (question.Refutation is { } bound)
        {
            unshrunk = bound;
            worker.OfferBound(bound.ToBound(), Name);
            if (worker.Best.IsSettled)
                Shrink();
        }
        else if (question.Colors is null)
        {
            TryHarder(isWhole);
            Shrink();
        }
        else if (isWhole)
        {
            sufficient = colors;
            Array.Sort(vertices, question.Colors);
            worker.OfferColors(question.Colors, Name);
        }
        else
        {
            size += 1 + size / 8;
        }
    }

    /// <summary>
    /// A larger subgraph is more constrained, and often the easier to refute. The solver cannot resume, so where only
    /// more work can help and another thread keeps coloring, the work rises steeply.
    /// </summary>
    private void TryHarder(bool isWhole)
    {
        bool isLastResort = isWhole && Gap == 1 && isLead && worker.Index > 0;
        satWork *= isLastResort ? 16 : 2;
        size = 5L * size > 2L * core.VertexCount ? core.VertexCount : size + 1 + size / 10;
        failures++;
        growth = Grow();
    }

    /// <summary>Called when the last proof looks like the final one.</summary>
    private void Shrink()
    {
        if (unshrunk is null)
            return;
        var shrinking = new ProofShrinking(worker.Reduced.Graph, solver, worker.Rng, worker.Budget, worker.Stop);
        worker.OfferBound(shrinking.Shrink(unshrunk, ShrinkWork).ToBound(), Name);
        unshrunk = null;
    }
}
