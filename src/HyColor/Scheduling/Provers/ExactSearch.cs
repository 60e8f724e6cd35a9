using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;
using static HyColor.Scheduling.ProverTuning;

namespace HyColor.Scheduling;

/// <summary>
/// Solves the small connected parts of the core exactly, each on its own, in ever fewer colors. The first that fails
/// gives a bound. Where all parts are small, each round that succeeds gives a coloring, and so the two meet.
/// </summary>
internal sealed class ExactSearch(Worker worker) : ITechnique
{
    /// <summary>A longer search drops its steps, and is run again if the checker comes to need them.</summary>
    private readonly long maxSteps = Thresholds.Current.TableBytes / 2;

    private Adjacency? core;
    private List<int[]> parts = [];

    // The present round: its colors, a coloring that keeps to them in the parts before the next, and that part.
    private int colorCount = int.MaxValue;
    private int[]? colors;
    private int next;
    private (SmallComponent Part, ExactColoring Search)? question;
    private bool hasAllSteps;
    private long spent;

    public string Name => "exact search";

    public double Share
    {
        get
        {
            long delay = Exact.DelayPerEntry * worker.Reduced.Graph.EntryCount - Budget.Millisecond;
            if (core is null && worker.Budget.Spent < delay)
                return 0;
            bool isAnswered = Wanted < Math.Max(1, worker.Best.Floor);
            if (isAnswered || (parts.Count == 0 && HasCoreFor(Wanted)))
                return 0;
            bool isPromising = parts.Count > 0 && (question?.Part.Vertices.Length ?? 0) <= Exact.PromisingSize;
            return Exact.Share(isPromising, spent);
        }
    }

    private int Wanted => Math.Min(colorCount, Provers.DecidingColors(worker));

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        long before = budget.Spent;
        bool hasFirstTurn = spent == 0 && worker.Reduced.Graph.VertexCount <= Exact.PromisingSize;
        long end = before + (hasFirstTurn ? Exact.FirstTurn : work);
        do
        {
            if (colors is null || Wanted < colorCount)
                BeginRound();
            else if (question is var (part, search))
                Continue(part, search, colors, budget.Allow(end - budget.Spent));
            else if (next < parts.Count)
                AskNextPart(colors);
            else
                EndRound(colors);
        }
        while (budget.Spent < end && !budget.IsExhausted && worker.AreConflictsOpen && Share > 0);
        spent += budget.Spent - before;
    }

    private bool HasCoreFor(int count) => core?.VertexCount == worker.Reduced.CoreSize(count);

    private void BeginRound()
    {
        colorCount = Wanted;
        next = 0;
        question = null;
        if (core is null || !HasCoreFor(colorCount))
        {
            core = worker.Reduced.CoreFor(colorCount, worker.Budget);
            parts = SmallComponent.Find(core, worker.Budget);
        }

        colors = Coloring.Resized(worker.Plain.Coloring.Colors, core.VertexCount);
        worker.Budget.Spend(100 + colors.Length);
        if (core.VertexCount == 0)
            EndRound(colors);
    }

    private void AskNextPart(int[] known)
    {
        int[] members = parts[next];
        next++;
        worker.Budget.Spend(10 + 2L * members.Length);
        if (Array.TrueForAll(members, v => (uint)known[v] < colorCount))
            return;
        var part = new SmallComponent(core!, members, worker.Budget);
        if (part.Clique.Length > worker.Best.Bound.Value)
            worker.OfferClique(part.Clique, Name);
        question = (part, part.Ask(worker.Lists, colorCount, worker.Budget));
        hasAllSteps = true;
    }

    private void Continue(SmallComponent part, ExactColoring search, int[] known, Budget budget)
    {
        if (search.Continue(budget) is { } found)
        {
            for (int i = 0; i < found.Length; i++)
                known[part.Vertices[i]] = found[i];
            question = null;
        }
        else if (search.IsRefuted)
        {
            Bound bound = part.BoundOf(search, worker.Lists, colorCount, hasAllSteps);
            if (worker.Context.Confirm(bound, budget) is { } confirmed)
                worker.OfferBound(confirmed, Name);
            question = null;
            colorCount = 0;
        }
        else if (search.Steps.Count > maxSteps)
        {
            search.Steps.Clear();
            hasAllSteps = false;
        }
    }

    private void EndRound(int[] known)
    {
        bool isComplete = Array.TrueForAll(known, color => (uint)color < colorCount);
        if (isComplete)
            worker.OfferColors(known, Name);
        worker.Budget.Spend(100 + known.Length);

        // Beside a large part, only a bound can come of it, so the next round must take a color from a small one.
        int used = isComplete || parts.Count == 0 ? colorCount : parts.Max(part => part.Max(v => known[v])) + 1;
        colorCount = used - 1;
        colors = null;
    }
}
