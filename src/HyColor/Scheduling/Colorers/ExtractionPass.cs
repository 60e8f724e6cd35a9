using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// One coloring by extraction, paced to end at a given point of its thread's work. It takes the largest sets while
/// those are hard to find, then the sets that the weights favor, and leaves the last vertices to the memetic search.
/// </summary>
internal sealed class ExtractionPass
{
    /// <summary>The memetic search on the last vertices gets this part of the pass's work.</summary>
    private const double RestPart = 0.1;

    /// <summary>The first weights start from nothing, and get so many times the work of a later step.</summary>
    private const int FirstSettling = 2;

    /// <summary>Even a pass that is late needs some hundred moves for a class.</summary>
    private const long LeastWorkPerVertex = 30;

    private readonly Worker worker;
    private readonly SharedWeights shared;
    private readonly Adjacency core;
    private readonly int guidedSize;
    private readonly int restSize;
    private readonly long restWork;
    private readonly int[] colors;
    private ClassExtraction? largest;
    private GuidedExtraction? guided;
    private Rest? rest;
    private int classCount;
    private int remaining;

    // The present step takes its classes when the thread's work reaches the end of this stretch.
    private (long From, long Until) step;

    /// <param name="worker">The thread's state.</param>
    /// <param name="shared">Gives the first weights, and takes them back settled.</param>
    /// <param name="guidedSize">The weights take over at so many vertices.</param>
    /// <param name="restSize">The memetic search takes over at so many.</param>
    /// <param name="length">The thread's work that the pass is planned for.</param>
    public ExtractionPass(Worker worker, SharedWeights shared, int guidedSize, int restSize, long length)
    {
        this.worker = worker;
        this.shared = shared;
        this.guidedSize = guidedSize;
        this.restSize = restSize;
        core = worker.TargetCore;
        restWork = (long)(RestPart * length);
        colors = Coloring.Blank(core.VertexCount);
        remaining = core.VertexCount;
    }

    /// <summary>The colors of the best coloring that it has made.</summary>
    public int? ColorCount { get; private set; }

    /// <summary>Does about so much work. False once the pass is over.</summary>
    /// <param name="work">The length of the turn.</param>
    /// <param name="ahead">The thread's work until the pass should end.</param>
    public bool Continue(long work, long ahead)
    {
        if (rest is not null)
            return ahead > 0 && SearchRest(rest, work);
        if (remaining <= restSize)
            BeginRest();
        else if (remaining > guidedSize)
            TakeLargest(work, ahead - restWork);
        else
            TakeGuided(work, ahead - restWork);
        return true;
    }

    private void TakeLargest(long work, long ahead)
    {
        Budget budget = worker.Budget;
        if (largest is null)
        {
            largest = new ClassExtraction(core, colors, worker.Rng, budget);
            PlanStep((double)core.VertexCount / worker.Plain.Count, ahead);
        }

        long began = budget.Spent;
        long end = began + work;
        while (budget.Spent < end && remaining > Math.Max(guidedSize, restSize))
        {
            long planned = Math.Min(step.Until, end) - budget.Spent;
            largest.Search(budget.Allow(Math.Max(LeastWorkPerVertex * remaining, planned)));
            if (budget.Spent < step.Until || budget.IsExhausted)
                return;
            int taken = largest.TakeBest(classCount, budget);
            if (taken > 0)
                classCount++;
            remaining -= taken;
            PlanStep(taken, ahead - (budget.Spent - began));
        }
    }

    private void TakeGuided(long work, long ahead)
    {
        Budget budget = worker.Budget;
        if (guided is null)
        {
            var first = new FractionalColoring(core, Uncolored(), shared.Widest, worker.Rng, budget);
            largest = null;
            guided = new GuidedExtraction(core, colors, classCount, first, worker.Rng);
            PlanStep(FirstSettling * GuidedExtraction.PartPerStep * remaining, ahead);
        }

        long end = Math.Min(step.Until, budget.Spent + work);
        do
            guided.Settle((budget.Spent - step.From + 1.0) / (step.Until - step.From + 1), budget);
        while (budget.Spent < end && !budget.IsExhausted);
        if (budget.Spent < step.Until || budget.IsExhausted)
            return;

        if (classCount == 0)
            shared.Offer(guided.Rest);
        remaining = guided.Step(budget) ? guided.Rest.Vertices.Length : 0;
        classCount = guided.ClassCount;
        PlanStep(Math.Max(GuidedExtraction.PartPerStep * remaining, guided.Rest.SetSize), ahead);
    }

    /// <summary>
    /// Gives the next step its part of the work ahead. A step costs in proportion to the vertices that it takes times
    /// those that are left, and all steps down to the rest add up to half the difference of the squares.
    /// </summary>
    private void PlanStep(double taken, long ahead)
    {
        double part = 2 * taken * remaining / Math.Max(1, (double)remaining * remaining - (double)restSize * restSize);
        step = (worker.Budget.Spent, worker.Budget.Spent + (long)(Math.Min(1, part) * Math.Max(0, ahead)));
    }

    private int[] Uncolored() => [.. Enumerable.Range(0, colors.Length).Where(v => colors[v] == Coloring.None)];

    private void BeginRest()
    {
        int[] vertices = Uncolored();
        largest = null;
        guided = null;
        if (InducedSubgraph.Of(core, vertices, worker.Budget) is not { } graph)
            return;
        rest = new Rest(vertices, graph, new Memetic(worker.Rng));
        Accept(rest, DSatur.Color(graph));
    }

    private bool SearchRest(Rest left, long work)
    {
        // A rest in two colors cannot do with fewer.
        if (ColorCount - classCount <= 2)
            return false;
        if (left.Search.Continue(worker.Budget.Allow(work)) is { } found)
            Accept(left, Coloring.Compacted(found));
        return true;
    }

    /// <summary>Offers the classes with this coloring of the rest, and aims the rest one color lower.</summary>
    private void Accept(Rest left, Coloring ofRest)
    {
        ColorCount = classCount + ofRest.Count;
        if (ColorCount < worker.Plain.Count)
        {
            int[] whole = [.. colors];
            for (int i = 0; i < left.Vertices.Length; i++)
                whole[left.Vertices[i]] = classCount + ofRest.Colors[i];
            worker.OfferColors(whole, "extraction");
        }

        int fewer = ofRest.Count - 1;
        if (fewer >= 2)
            left.Search.Begin(left.Graph, ofRest.KeepLargestClasses(fewer, left.Vertices.Length), fewer, worker.Budget);
    }

    /// <summary>The last vertices, with the subgraph on them and the search that colors it.</summary>
    private sealed record Rest(int[] Vertices, Adjacency Graph, Memetic Search);
}
