using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Search;

/// <summary>
/// Message passing with reinforcement. Neighbors tell each other which colors they are likely to need, and each vertex
/// is drawn ever more strongly to what it favored before, until all have settled on one color.
/// </summary>
internal abstract class Propagation
{
    /// <summary>Surveys keep a number for each set of colors, which is affordable for so many.</summary>
    public const int MaxSurveyColors = 4;

    /// <summary>The work of an update of surveys, for each neighbor.</summary>
    public const int SurveyWorkPerSlot = 12;

    /// <summary>No message rules a color out for certain, so that it can be divided out of a product again.</summary>
    protected const float LeastFactor = 1e-5f;

    /// <summary>A product is scaled back to a sum of 1 after so many factors.</summary>
    protected const int FactorsPerScaling = 4;

    /// <summary>
    /// After each scaling, every allowed color is raised to at least this, so that four more factors cannot take it
    /// below 1e-37. Many processors are a hundred times slower on smaller floats.
    /// </summary>
    protected const float LeastProduct = 1e-17f;

    /// <summary>The work of an update, for each neighbor.</summary>
    public abstract int WorkPerSlot { get; }

    /// <summary>The work of an update of beliefs, for each neighbor.</summary>
    public static int BeliefWorkPerSlot(int colorCount) => 2 + LanesFor(colorCount) / 2;

    /// <summary>About the memory that a try takes: a message and the place of its answer for each slot.</summary>
    public static long BytesPerSlot(int colorCount) => sizeof(int) + sizeof(float) * LanesFor(colorCount);

    public static Propagation OfBeliefs(MessageGraph graph, Rng rng) =>
        Thresholds.Current.UseVectors ? OfBeliefs<VectorQuad>(graph, rng) : OfBeliefs<PlainQuad>(graph, rng);

    public static Propagation OfSurveys(MessageGraph graph, Rng rng) => Thresholds.Current.UseVectors
        ? new SurveyPropagation<VectorQuad>(graph, rng)
        : new SurveyPropagation<PlainQuad>(graph, rng);

    /// <summary>Lets some vertices in turn read their messages and answer them.</summary>
    /// <param name="from">The first vertex.</param>
    /// <param name="to">The vertex after the last.</param>
    /// <param name="progress">How far the try has come, from 0 to 1. It sets the reinforcement.</param>
    public abstract void Update(int from, int to, float progress);

    /// <summary>The color that a vertex favored at its last update. It is on its list.</summary>
    public abstract int Favorite(int vertex);

    /// <summary>
    /// The reinforcement at some point of a try. The coloring is decided while it is weak, so it rises slowly for most
    /// of the try, and then fast to quiet the last vertices.
    /// </summary>
    protected static float Reinforcement(float progress, float first, float decided, float last)
    {
        const float SlowPart = 0.8f;
        return progress < SlowPart
            ? first + (decided - first) * (progress / SlowPart)
            : decided + (last - decided) * ((progress - SlowPart) / (1 - SlowPart));
    }

    private static int LanesFor(int colorCount) =>
        colorCount <= VectorQuad.Count ? VectorQuad.Count : 2 * VectorQuad.Count;

    private static Propagation OfBeliefs<T>(MessageGraph graph, Rng rng)
        where T : unmanaged, IQuad<T> =>
        graph.ColorCount <= T.Count
            ? new BeliefPropagation<T>(graph, rng)
            : new BeliefPropagation<Octet<T>>(graph, rng);
}
