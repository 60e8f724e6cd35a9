using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Strategies.Techniques;

/// <summary>
/// Raises the bound above the clique: grows a subgraph until local search fails to color it, and then asks the SAT
/// solver to refute it. When the subgraph is the whole core, a model is a coloring. Only a refutation raises the bound.
/// </summary>
internal sealed class Proof(Worker worker, ISatSolver solver, Run run) : ITechnique
{
    private const long ShrinkWork = 150 * Budget.Millisecond;
    private const long FirstSatWork = 60 * Budget.Millisecond;
    private const int GrowUnknown = 112;
    private const int WorkGrow = 180;

    private readonly long delay = Thresholds.Current.WorkBeforeSat;
    private Adjacency core = null!;
    private SubgraphGrowth? growth;
    private Bound? unshrunk;
    private int colors;
    private int size;
    private long satWork = FirstSatWork;
    private int failures;
    private bool isUnavailable;

    public string Name => "SAT";

    public double Share => isUnavailable || worker.Budget.Spent < delay ? 0 : 16.0 / (1 + failures / 3.0);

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
            run.Warn($"{error.Message} Without the SAT solver the bound is a clique, and the result may differ.");
        }
    }

    private void Begin()
    {
        if (colors != worker.Best.Floor)
            (colors, failures, satWork) = (worker.Best.Floor, 0, FirstSatWork);
        core = worker.Reduced.CoreFor(colors, worker.Budget);
        int[] clique = LargeClique();
        worker.OfferClique(clique, "Findclq");
        (growth, size) = (new SubgraphGrowth(core, clique, worker.Budget), colors + 2);
    }

    /// <summary>What the core has of the best clique, unless a short search finds one as large, for variety.</summary>
    private int[] LargeClique()
    {
        int[] known = [.. worker.Best.Bound.Clique
            .Select(v => Array.IndexOf(worker.Reduced.OriginalVertex, v, 0, core.VertexCount))
            .Where(v => v >= 0)];
        var findclq = new Findclq(core, [.. Enumerable.Range(0, core.VertexCount)], worker.Rng);
        return findclq.FindLargerThan(known.Length - 1, worker.Budget.Allow(2 * Budget.Millisecond)) ?? known;
    }

    private void AskNext(SubgraphGrowth grown)
    {
        Budget budget = worker.Budget;
        int[] vertices = grown.Take(size, budget);
        SubgraphQuestion? question = SubgraphQuestion.About(core, vertices, grown.CliqueSize, colors, budget);
        if (question is null || !(question.TryColorQuickly(worker.Rng, budget) || question.TryAsk(solver, satWork, budget, worker.Stop)))
        {
            // It has outgrown the solver, so start again from a clique.
            (growth, failures) = (null, failures + 3);
        }
        else if (question.Refutation is { } bound)
        {
            worker.OfferBound(unshrunk = bound, Name);
            if (worker.Best.IsSettled)
                Shrink();
        }
        else if (question.Colors is { } colorOf)
        {
            size += 1 + size / 8;
            if (vertices.Length == core.VertexCount)
            {
                Array.Sort(vertices, colorOf);
                worker.OfferColors(colorOf, Name);
            }
        }
        else
        {
            // A larger subgraph is more constrained, and often the easier to refute.
            satWork = vertices.Length < core.VertexCount ? satWork * WorkGrow / 100 : 4 * satWork;
            size = (int)(vertices.Length * (long)GrowUnknown / 100);
            failures++;
            {
                int[] starts = [.. question.Essential];
                worker.Rng.Shuffle(starts);
                if (new Findclq(core, starts, worker.Rng).FindLargerThan(grown.CliqueSize - 1, budget.Allow(2 * Budget.Millisecond)) is { } other && other.Length <= colors)
                    growth = new SubgraphGrowth(core, other, budget);
            }
            Shrink();
        }
    }

    /// <summary>Called when the last proof looks like the final one.</summary>
    private void Shrink()
    {
        if (unshrunk is null)
            return;
        worker.OfferBound(
            ProofShrinking.Shrink(worker.Reduced.Graph, unshrunk, ShrinkWork, solver, worker.Rng, worker.Budget, worker.Stop), Name);
        unshrunk = null;
    }
}
