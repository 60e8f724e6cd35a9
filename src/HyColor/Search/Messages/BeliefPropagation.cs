using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Search;

/// <summary>
/// Reinforced belief propagation. A message is, for each color, the chance that the sender leaves it free. A vertex's
/// belief is the product of its messages, times a small power of its last belief. Its answer to a neighbor leaves out
/// what that neighbor said. This treats neighbors as independent, and so it needs a graph with few short cycles.
/// </summary>
/// <typeparam name="T">Has a lane for each color.</typeparam>
internal sealed class BeliefPropagation<T> : Propagation
    where T : unmanaged, IFloats<T>
{
    // The power of the last belief. On random and peer-to-peer graphs, the conflicts vanish between 0.01 and 0.05.
    private const float DecidedPower = 0.05f;
    private const float LastPower = 0.2f;

    private const int ManyColors = 5;

    /// <summary>In many colors, the beliefs stay nearly even until the power is about 0.05.</summary>
    private const float DecidedPowerInManyColors = 0.1f;

    private readonly MessageGraph graph;
    private readonly T[] messages;
    private readonly T[] beliefs;

    public BeliefPropagation(MessageGraph graph, Rng rng)
    {
        this.graph = graph;
        messages = LargeArray.Unset<T>(graph.SlotCount);
        foreach (ref T message in messages.AsSpan())
            message = MessageOf(graph.RandomChances<T>(rng));
        beliefs = new T[graph.Graph.VertexCount];
        for (int v = 0; v < beliefs.Length; v++)
            beliefs[v] = T.OfBits(graph.Allowed(v));
    }

    public override int WorkPerSlot => BeliefWorkPerSlot(graph.ColorCount);

    public override int Favorite(int vertex) => beliefs[vertex].PlaceOfLargest();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(int from, int to, float progress)
    {
        float decided = graph.ColorCount < ManyColors ? DecidedPower : DecidedPowerInManyColors;
        float power = Reinforcement(progress, first: 0, decided, LastPower);
        Span<T> all = messages;
        for (int v = from; v < to; v++)
        {
            ReadOnlySpan<T> inbox = graph.Inbox(messages, v);
            T allowed = T.OfBits(graph.Allowed(v));
            T belief = Product(beliefs[v].RoughPower(power) * allowed, inbox, allowed * T.All(LeastProduct));
            beliefs[v] = belief;

            ReadOnlySpan<int> answerSlots = graph.AnswerSlots(v);
            for (int i = 0; i < inbox.Length; i++)
            {
                T withoutNeighbor = belief / inbox[i];
                all[answerSlots[i]] = MessageOf(withoutNeighbor / withoutNeighbor.Total());
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T MessageOf(T chances) => T.All(1 + LeastFactor) - chances;

    /// <summary>The product, scaled to a sum of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Product(T product, ReadOnlySpan<T> factors, T floor)
    {
        for (int i = 0; i < factors.Length; i++)
        {
            product *= factors[i];
            if (i % FactorsPerScaling == FactorsPerScaling - 1)
                product = T.Max(product / product.Total(), floor);
        }

        return T.Max(product / product.Total(), floor);
    }
}
