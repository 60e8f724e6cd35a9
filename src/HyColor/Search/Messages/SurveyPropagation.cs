using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Search;

/// <summary>
/// Reinforced survey propagation, in up to four colors. Near the most edges that the colors allow, the colorings fall
/// into many clusters, and beliefs waver between them. A survey (Braunstein, Mulet, Pagnani, Weigt and Zecchina 2003)
/// is, for each color, the share of the clusters in which the sender is frozen to it.
/// </summary>
/// <remarks>
/// Their decimation fixes vertices for good. Here each vertex is only pulled to the color that is free for it in the
/// most clusters, and chooses anew at every update. That takes back early mistakes, and leaves far fewer conflicts.
/// </remarks>
/// <typeparam name="T">Has a lane for each color.</typeparam>
internal sealed class SurveyPropagation<T> : Propagation
    where T : unmanaged, IQuad<T>
{
    // The chance that the pull freezes a vertex. The conflicts mostly vanish between 0.02 and 0.08.
    private const float FirstPull = 0.015f;
    private const float DecidedPull = 0.08f;
    private const float LastPull = 0.4f;

    private readonly MessageGraph graph;
    private readonly T[] surveys;
    private readonly byte[] favorites;

    // What each neighbor of the present vertex leaves free.
    private readonly FreeChances<T>[] factors;

    // What each possible list leaves free, and the floor of a product under that list.
    private readonly (FreeChances<T> Free, FreeChances<T> Floor)[] byList =
        new (FreeChances<T>, FreeChances<T>)[1 << T.Count];

    public SurveyPropagation(MessageGraph graph, Rng rng)
    {
        this.graph = graph;
        surveys = LargeArray.Unset<T>(graph.SlotCount);
        foreach (ref T survey in surveys.AsSpan())
            survey = graph.RandomChances<T>(rng);
        favorites = new byte[graph.Graph.VertexCount];
        factors = new FreeChances<T>[graph.Graph.MaxDegree];
        for (int bits = 0; bits < byList.Length; bits++)
        {
            var free = FreeChances<T>.OnList(T.OfBits(bits));
            byList[bits] = (free, free * FreeChances<T>.All(T.All(LeastProduct)));
        }
    }

    public override int WorkPerSlot => SurveyWorkPerSlot;

    public override int Favorite(int vertex) => favorites[vertex];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(int from, int to, float progress)
    {
        float pull = Reinforcement(progress, FirstPull, DecidedPull, LastPull);
        for (int v = from; v < to; v++)
        {
            FreeChances<T> free = Listen(v);
            int favorite = free.Singles.PlaceOfLargest();
            favorites[v] = (byte)favorite;
            Answer(v, free * FreeChances<T>.PulledTo(favorite, pull));
        }
    }

    /// <summary>What the list and all neighbors together leave free. It also fills <see cref="factors"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FreeChances<T> Listen(int vertex)
    {
        ReadOnlySpan<T> inbox = graph.Inbox(surveys, vertex);
        Span<FreeChances<T>> left = factors.AsSpan(0, inbox.Length);
        ref readonly (FreeChances<T> Free, FreeChances<T> Floor) list = ref byList[graph.Allowed(vertex)];
        FreeChances<T> free = list.Free;
        for (int i = 0; i < inbox.Length; i++)
        {
            var factor = FreeChances<T>.LeftBy(inbox[i], T.All(LeastFactor));
            left[i] = factor;
            free *= factor;
            if (i % FactorsPerScaling == FactorsPerScaling - 1)
                free = free.Scaled(list.Floor);
        }

        return free.Scaled(list.Floor);
    }

    /// <summary>Sends each neighbor the survey that leaves out what it said itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Answer(int vertex, in FreeChances<T> free)
    {
        ReadOnlySpan<int> answerSlots = graph.AnswerSlots(vertex);
        ReadOnlySpan<FreeChances<T>> left = factors.AsSpan(0, answerSlots.Length);
        Span<T> all = surveys;
        for (int i = 0; i < answerSlots.Length; i++)
            all[answerSlots[i]] = (free / left[i]).Survey();
    }
}
