using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Strategies.Techniques;

/// <summary>
/// Extracts classes from a large dense core, colors the rest by memetic search, and starts over with more effort.
/// </summary>
internal sealed class Extraction(Worker worker) : ITechnique
{
    private const int EffortGrowth = 4;

    private readonly int restSize = Thresholds.Current.ExtractionRest;
    private long workPerVertex = 300;
    private Adjacency core = null!;
    private ClassExtraction? classes;
    private Rest? rest;
    private long extractionWork;

    public string Name => "extraction";

    /// <summary>The larger the core, the further it is ahead of searching all classes at once.</summary>
    public double Share => !worker.MayCloseSoon && worker.TargetCore is var graph
        && graph.VertexCount > 2 * restSize && Memetic.Suits(graph, worker.TargetColors) && Memetic.IsEven(graph)
            ? Math.Clamp(2.0 * graph.VertexCount / restSize - 3, 1, 10)
            : 0;

    public void TakeTurn(long work)
    {
        Budget budget = worker.Budget;
        long before = budget.Spent;
        if (classes is null)
        {
            (core, extractionWork) = (worker.TargetCore, 0);
            classes = new ClassExtraction(core, workPerVertex, worker.Rng, budget);
        }
        else if (classes.Remaining > restSize)
        {
            classes.Continue(work, budget);
            extractionWork += budget.Spent - before;
        }
        else if (rest is null)
        {
            int[] vertices = classes.UncoloredVertices();
            if (InducedSubgraph.Of(core, vertices, budget) is { } graph)
                Accept(classes, rest = new Rest(vertices, graph, new Memetic(worker.Rng)), DSatur.Color(graph));
        }
        else if (rest.WorkLeft <= 0)
        {
            (classes, rest, workPerVertex) = (null, null, EffortGrowth * workPerVertex);
        }
        else if (rest.Search.Continue(budget.Allow(work)) is { } colors)
        {
            Accept(classes, rest, Coloring.Compacted(colors));
        }
        else
        {
            rest.WorkLeft -= budget.Spent - before;
        }
    }

    /// <summary>Offers the classes with this coloring of the rest, and aims the rest one color lower.</summary>
    private void Accept(ClassExtraction extracted, Rest left, Coloring ofRest)
    {
        if (extracted.ClassCount + ofRest.Count < worker.Best.Coloring.Count)
        {
            int[] colors = [.. extracted.Colors];
            for (int i = 0; i < left.Vertices.Length; i++)
                colors[left.Vertices[i]] = extracted.ClassCount + ofRest.Colors[i];
            worker.OfferColors(colors, Name);
        }

        int fewer = ofRest.Count - 1;
        left.WorkLeft = fewer < 2 ? 0 : extractionWork / 2;
        if (left.WorkLeft > 0)
            left.Search.Begin(left.Graph, ofRest.KeepLargestClasses(fewer, left.Vertices.Length), fewer, worker.Budget);
    }

    private sealed record Rest(int[] Vertices, Adjacency Graph, Memetic Search)
    {
        /// <summary>The work after which the present number of colors is given up.</summary>
        public long WorkLeft { get; set; }
    }
}
