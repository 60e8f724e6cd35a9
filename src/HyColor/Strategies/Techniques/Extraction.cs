using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Search;
using HyColor.Storage;

namespace HyColor.Strategies.Techniques;

/// <summary>
/// Extracts classes from a large dense core, colors the rest with the memetic search, and starts over with more effort.
/// </summary>
internal sealed class Extraction(Worker worker) : ITechnique
{
    private const int Growth = 3;
    private const int Patience = 50;
    private const int ShareKnob = 10;

    private readonly int restSize = Thresholds.Current.ExtractionRest;
    private long workPerVertex = 300;
    private Adjacency core = null!;
    private ClassExtraction? classes;
    private Rest? rest;
    private long extractionWork;

    public string Name => "extraction";

    public double Share =>
        worker.TargetCore is var graph && graph.VertexCount > 2 * restSize && Memetic.Suits(graph, worker.TargetColors) ? ShareKnob / 10.0 : 0;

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
            {
                rest = new Rest(vertices, graph, new Memetic(worker.Rng));
                Accept(DSatur.Color(graph));
            }
        }
        else if (rest.WorkLeft <= 0)
        {
            (classes, rest, workPerVertex) = (null, null, Growth * workPerVertex);
        }
        else if (rest.Search.Continue(budget.Allow(work)) is { } colors)
        {
            Accept(Coloring.Compacted(colors));
        }
        else
        {
            rest.WorkLeft -= budget.Spent - before;
        }
    }

    /// <summary>Offers the classes with this coloring of the rest, and aims the rest one color lower.</summary>
    private void Accept(Coloring ofRest)
    {
        if (classes!.ClassCount + ofRest.Count < worker.Best.Coloring.Count)
        {
            int[] colors = [.. classes.Colors];
            for (int i = 0; i < rest!.Vertices.Length; i++)
                colors[rest.Vertices[i]] = classes.ClassCount + ofRest.Colors[i];
            worker.OfferColors(colors, Name);
        }

        int fewer = ofRest.Count - 1;
        rest!.WorkLeft = fewer < 2 ? 0 : extractionWork * Patience / 100;
        if (rest.WorkLeft > 0)
            rest.Search.Begin(rest.Graph, ofRest.KeepLargestClasses(fewer, rest.Vertices.Length), fewer, worker.Budget);
    }

    private sealed record Rest(int[] Vertices, Adjacency Graph, Memetic Search)
    {
        public long WorkLeft { get; set; }
    }
}
