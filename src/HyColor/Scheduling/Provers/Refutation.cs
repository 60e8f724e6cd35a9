using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Grows a subgraph until it is not easily colored, and then asks a prover to refute it. When the subgraph is the
/// whole core, a model is a coloring. On the conflicts alone it grows from a clique, and raises the bound step by step.
/// Under lists it grows from the tightest of those, and asks at once about the number of colors that decides.
/// </summary>
/// <remarks>Threads that do not lead only join in, with other cliques, when one refutation would end the run.</remarks>
/// <param name="worker">The thread.</param>
/// <param name="newProver">Makes a checked prover.</param>
/// <param name="lists">The thread's lists, or none to ask about the conflicts alone.</param>
/// <param name="mustWait">Whether a cheaper prover is still at work on the same question.</param>
internal sealed class Refutation(Worker worker, Func<Formula, IProver> newProver, ColorLists lists, Func<bool> mustWait)
    : ITechnique
{
    private readonly long delay = Thresholds.Current.WorkBeforeSat * (worker.LeadsBounds ? 1 : Sat.FollowerDelayFactor);
    private Adjacency core = null!;
    private int[][] cliques = [];
    private SubgraphGrowth? growth;
    private RefutationEvidence? unshrunk;
    private int colorCount = -1;

    // The vertices and the work of the next try, and the tries at this number of colors that stayed undecided.
    private int size;
    private long satWork;
    private int failures;

    // The question that is being proved, its vertices, and the work that it has had.
    private SubgraphQuestion? question;
    private int[] vertices = [];
    private long proofWork;

    /// <summary>The main try, once it has the whole core. It cannot grow, so it goes on where it was left.</summary>
    private (SubgraphQuestion Question, int[] Vertices)? paused;

    /// <summary>
    /// So many colors have colored the whole core. Where the problem has lists, such a plain coloring is no answer, but
    /// it shows that the conflicts alone prove no more.
    /// </summary>
    private int sufficient = int.MaxValue;

    public string Name => lists.IsEmpty ? "SAT" : "lists";

    public double Share
    {
        get
        {
            if (worker.Budget.Spent < delay || mustWait())
                return 0;
            if (!lists.IsEmpty)
                return Lists.SatShare(failures);
            return CanConflictsProveMore() ? Sat.Share(worker, Gap, failures) : 0;
        }
    }

    private int Gap => worker.Plain.Count - worker.Best.Floor;

    /// <summary>Every other try of the lead grows from the most promising seeds.</summary>
    private bool IsMainTry => worker.LeadsBounds && failures % 2 == 0;

    private int ColorsInQuestion => lists.IsEmpty ? worker.Best.Floor : Provers.DecidingColors(worker);

    public void TakeTurn(long work)
    {
        if (growth is null || colorCount != ColorsInQuestion)
            Begin();
        else if (question is null)
            AskNext(growth);
        else
            Prove(question, work);
    }

    private bool CanConflictsProveMore()
    {
        int floor = worker.Best.Floor;
        if (floor >= sufficient || WeightBound.IsFarAboveClique(worker.Best.Bound))
            return false;
        return worker.Reduced.CoreSize(floor) > 0 && floor <= worker.Reduced.Graph.MaxDegree;
    }

    private void Begin()
    {
        if (colorCount != ColorsInQuestion)
        {
            colorCount = ColorsInQuestion;
            failures = 0;
            satWork = Sat.FirstWork;
        }

        question = null;
        paused = null;
        core = worker.Reduced.CoreFor(colorCount, worker.Budget);
        if (lists.IsEmpty)
        {
            cliques = CliquesToPin();
            worker.OfferClique(cliques[0], "Findclq");
        }

        growth = new SubgraphGrowth(core, Seeds(), worker.Budget);
        size = lists.IsEmpty ? colorCount + 2 : Lists.FirstSize;
    }

    private int[][] CliquesToPin()
    {
        // A clique of just so many vertices as colors need not lie in the core.
        int[] known = worker.BestCliqueIn(core);
        int deepest = Math.Min(core.VertexCount, Sat.CliqueStarts);
        int[] starts = [.. Enumerable.Range(0, deepest).OrderByDescending(core.Degree)];
        return CliqueSample.Of(core, starts, known, Sat.CliqueWork(core.EntryCount), worker.Rng, worker.Budget);
    }

    /// <summary>The vertices to grow from: the most promising, and after failures also some by chance.</summary>
    private int[] Seeds()
    {
        if (lists.IsEmpty)
            return cliques[IsMainTry ? 0 : worker.Rng.Next(cliques.Length)];

        return failures == 0 || core.VertexCount == 0
            ? [.. lists.Listed.Where(v => v < core.VertexCount).Take(Lists.MaxSeeds)]
            : [worker.Rng.Next(core.VertexCount)];
    }

    private void AskNext(SubgraphGrowth grown)
    {
        proofWork = 0;
        if (paused is not null && IsMainTry)
        {
            (question, vertices) = paused.Value;
            paused = null;
            return;
        }

        Budget budget = worker.Budget;
        vertices = grown.Take(size, budget);
        int cliqueSize = lists.IsEmpty ? grown.SeedCount : 0;
        question = SubgraphQuestion.About(core, lists, vertices, cliqueSize, colorCount, budget);
        question?.SearchLocally(worker.Rng, budget);
        if (question is null)
        {
            // The subgraph has outgrown the prover, so the next turn starts again from the seeds.
            growth = null;
            failures = Sat.FailuresAfterOutgrowing(failures);
        }
    }

    private void Prove(SubgraphQuestion asked, long work)
    {
        long before = worker.Budget.Spent;
        asked.Prove(newProver, work, worker.Budget);
        proofWork += worker.Budget.Spent - before;
        bool isWhole = vertices.Length == core.VertexCount;
        bool isDetour = isWhole && worker.LeadsBounds && !IsMainTry;
        if (asked.IsOpen && proofWork < (isDetour ? satWork / Sat.DetourDivisor : satWork))
            return;

        question = null;
        if (asked.Refutation is { } proof)
        {
            unshrunk = proof;
            worker.OfferBound(proof.ToBound(), Name);
            if (worker.Best.IsSettled)
                Shrink();
        }
        else if (asked.Colors is null)
        {
            TryHarder(asked, isWhole);
            Shrink();
        }
        else if (isWhole)
        {
            sufficient = colorCount;

            // This puts the colors in the order of the core.
            Array.Sort(vertices, asked.Colors);
            worker.OfferColors(asked.Colors, Name);
        }
        else
        {
            size = lists.IsEmpty ? Sat.SizeAfterColoring(size) : Lists.Growth * size;
        }
    }

    /// <summary>A larger subgraph, or one around another clique, is often the easier to refute.</summary>
    private void TryHarder(SubgraphQuestion failed, bool isWhole)
    {
        if (isWhole && IsMainTry)
            paused = (failed, vertices);
        satWork *= Sat.WorkGrowth;
        size = Sat.SizeAfterFailure(size, core.VertexCount);
        failures++;
        growth = new SubgraphGrowth(core, Seeds(), worker.Budget);
    }

    /// <summary>Shrinks the last proof, once it looks like the final one.</summary>
    private void Shrink()
    {
        if (unshrunk is null)
            return;
        var shrinking = new ProofShrinking(worker.Reduced.Graph, lists, newProver, worker.Rng, worker.Budget);
        worker.OfferBound(shrinking.Shrink(unshrunk, Sat.ShrinkWork).ToBound(), Name);
        unshrunk = null;
    }
}
