using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// What each color would cost each unit, where every tie asks for a distance and has a weight that a search adapts. A
/// conflict asks for the distance 1. It is a fast twin of <see cref="PriceTable"/>, which also lists the broken ties.
/// Weights are whole numbers and shortfalls cost sixteenths, so only sums above a million are rounded. That can mislead
/// a move until the next <see cref="Fade"/>, but never the list, which goes by the colors.
/// </summary>
internal sealed class TieTable
{
    /// <summary>
    /// Each step of a shortfall past the first adds this. A slight slope shows the way out, and a steep one makes the
    /// search put up with many near misses.
    /// </summary>
    private const float CostPerShortfall = 1f / 16;

    /// <summary>A light tie begins at this weight, so that rounding keeps ties that differ a little apart.</summary>
    private const double LightWeight = 4;

    /// <summary>No tie begins heavier, so that few sums are large enough to be rounded.</summary>
    private const double MostFirstWeight = 4096;

    /// <summary>A tie grows to so many times its first weight. Without that limit, cheap clashes seem dear.</summary>
    private const float MostGrowth = 30;

    /// <summary>The part of what a tie has gained that outlasts <see cref="Fade"/>.</summary>
    private const float KeptGain = 0.8f;

    /// <summary>A tie, its number at both its ends, and its place in the list of the broken.</summary>
    private const int BytesPerTie = 44;

    private readonly PlanModel model;
    private readonly Adjacency graph;
    private readonly FloatRows rows = new();
    private readonly Tie[] ties;

    /// <summary>The numbers of each unit's ties, in step with its neighbors.</summary>
    private readonly Adjacency tiesOf;

    /// <summary>For each distance d, what the colors around a taken one cost. The taken one is at d - 1.</summary>
    private readonly float[][] profiles;

    /// <summary>The rows. Each has a margin on both sides, into which a profile may reach.</summary>
    private readonly float[] costs;
    private readonly int margin;
    private readonly int stride;
    private readonly int colorCount;
    private readonly List<int> broken = [];

    /// <summary>Begins with no unit in any color.</summary>
    /// <param name="model">The problem.</param>
    /// <param name="losses">What it costs to break each tie.</param>
    /// <param name="distances">How far apart each must be.</param>
    /// <param name="colorCount">The colors at hand.</param>
    public TieTable(PlanModel model, TieWeights losses, TieWeights distances, int colorCount)
    {
        this.model = model;
        this.colorCount = colorCount;
        graph = model.Graph;
        Colors = Coloring.Blank(graph.VertexCount);
        ties = new Tie[graph.EdgeCount];
        tiesOf = new Adjacency([.. Enumerable.Range(0, graph.VertexCount).Select(graph.Degree)]);
        ListTies(losses, distances);

        int longest = (int)Math.Max(1, distances.Largest);
        profiles = [[], .. Enumerable.Range(1, longest).Select(ProfileOf)];
        RowLength = FloatRows.Padded(colorCount);
        margin = MarginFor(longest);
        stride = RowLength + margin;
        costs = new float[graph.VertexCount * stride + margin];
        ClearCosts();
    }

    /// <summary>The color of each unit, or none.</summary>
    public int[] Colors { get; }

    /// <summary>The colors with their padding.</summary>
    public int RowLength { get; }

    public int TieCount => ties.Length;

    public int BrokenCount => broken.Count;

    /// <summary>What the broken ties cost, whatever their weights have become.</summary>
    public double Loss { get; private set; }

    public static long BytesFor(Adjacency graph, int colorCount, int longestDistance)
    {
        long stride = FloatRows.Padded(colorCount) + MarginFor(longestDistance);
        return sizeof(float) * stride * graph.VertexCount + (long)BytesPerTie * graph.EdgeCount;
    }

    /// <summary>What each color would cost a unit. One that does not suit it is infinite, as is the padding.</summary>
    public Span<float> Of(int unit) => costs.AsSpan(margin + unit * stride, RowLength);

    /// <summary>The units of one of the broken ties.</summary>
    public (int One, int Other) EndsOfBroken(int place) => (ties[broken[place]].One, ties[broken[place]].Other);

    /// <summary>Gives a unit a color, in place of any that it has. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Move(int unit, int to)
    {
        int[] colors = Colors;
        int from = colors[unit];
        colors[unit] = to;
        ReadOnlySpan<int> others = graph[unit];
        ReadOnlySpan<int> numbers = tiesOf[unit];
        int work = 20;
        for (int i = 0; i < others.Length; i++)
        {
            ref Tie tie = ref ties[numbers[i]];
            if (from != Coloring.None)
                Charge(others[i], from, tie.Distance, -tie.Weight);
            work += 2 * Charge(others[i], to, tie.Distance, tie.Weight);

            // This is |otherColor - to| < Distance, without a branch.
            int otherColor = colors[others[i]];
            bool isBroken = (uint)(otherColor - to + tie.Distance - 1) < (uint)(2 * tie.Distance - 1);
            if (isBroken != tie.IsBroken && otherColor != Coloring.None)
                Toggle(numbers[i]);
        }

        return work;
    }

    /// <summary>Adds its first weight to each broken tie. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long MakeBrokenHeavier()
    {
        long work = 0;
        foreach (int number in broken)
        {
            ref Tie tie = ref ties[number];
            work += 2;
            if (tie.Weight >= MostGrowth * tie.FirstWeight)
                continue;
            tie.Weight += tie.FirstWeight;
            work += ChargeBothEnds(tie, tie.FirstWeight);
        }

        return work;
    }

    /// <summary>Shrinks what the ties have gained in weight, and works all sums out again. Returns the work.</summary>
    public long Fade()
    {
        ClearCosts();
        long work = 2L * Colors.Length * RowLength;
        Loss = 0;
        foreach (ref Tie tie in ties.AsSpan())
        {
            Debug.Assert(
                tie.IsBroken == Math.Abs(Colors[tie.One] - Colors[tie.Other]) < tie.Distance, "The list is true.");
            tie.Weight = tie.FirstWeight + MathF.Floor(KeptGain * (tie.Weight - tie.FirstWeight));
            work += 4 + ChargeBothEnds(tie, tie.Weight);
            Loss += tie.IsBroken ? tie.Loss : 0;
        }

        return work;
    }

    /// <summary>Recomputes what a unit would cost in a color, and compares the table with it.</summary>
    [Conditional("DEBUG")]
    public void AssertTrue(int unit, int color)
    {
        double plain = 0;
        for (int i = 0; i < graph.Degree(unit); i++)
        {
            Tie tie = ties[tiesOf[unit][i]];
            plain += tie.Weight * CostOf(tie.Distance - Math.Abs(Colors[graph[unit][i]] - color));
        }

        Debug.Assert(Math.Abs(Of(unit)[color] - plain) <= 1e-3 * (LightWeight + plain), "The table is true.");
    }

    private static int MarginFor(int longestDistance) =>
        longestDistance == 1 ? 0 : FloatRows.Padded(longestDistance) + FloatRows.Lanes;

    private static float CostOf(int shortfall) => shortfall > 0 ? 1 + CostPerShortfall * (shortfall - 1) : 0;

    private static float[] ProfileOf(int distance) => [.. Enumerable.Range(1 - distance, FloatRows.Padded(2 * distance))
        .Select(offset => CostOf(distance - Math.Abs(offset)))];

    private void ListTies(TieWeights losses, TieWeights distances)
    {
        double light = Cooling.ScaleOf(losses.Values).Light;
        int[] listed = new int[graph.VertexCount];
        int number = 0;
        for (int unit = 0; unit < listed.Length; unit++)
        {
            // Rows ascend, so the ties with lower units have been listed from there.
            for (int i = listed[unit]; i < graph.Degree(unit); i++)
            {
                int other = graph[unit][i];
                double loss = losses[unit][i];
                float weight = (float)Math.Clamp(Math.Round(LightWeight * loss / light), 1, MostFirstWeight);
                ties[number] = new Tie(unit, other, (int)distances[unit][i], loss, weight);
                tiesOf.Row(unit)[i] = number;
                tiesOf.Row(other)[listed[other]++] = number;
                number++;
            }
        }
    }

    private void ClearCosts()
    {
        Array.Clear(costs);
        for (int unit = 0; unit < Colors.Length; unit++)
        {
            Span<float> row = Of(unit);
            for (int color = 0; color < row.Length; color++)
                row[color] = color < colorCount && model.Suits(unit, color) ? 0 : float.PositiveInfinity;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChargeBothEnds(in Tie tie, float weight) =>
        Charge(tie.One, Colors[tie.Other], tie.Distance, weight)
        + Charge(tie.Other, Colors[tie.One], tie.Distance, weight);

    /// <summary>Adds the cost of a taken color to the row of a unit that must keep away. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Charge(int unit, int taken, int distance, float weight)
    {
        int place = margin + unit * stride + taken;
        if (margin == 0)
        {
            costs[place] += weight;
            return 1;
        }

        float[] profile = profiles[distance];
        rows.AddTimes(costs.AsSpan(place - distance + 1, profile.Length), profile, weight);
        return 2 + profile.Length / 8;
    }

    private void Toggle(int number)
    {
        ref Tie tie = ref ties[number];
        if (!tie.IsBroken)
        {
            tie.PlaceInBroken = broken.Count;
            broken.Add(number);
            Loss += tie.Loss;
            return;
        }

        ties[broken[^1]].PlaceInBroken = tie.PlaceInBroken;
        broken[tie.PlaceInBroken] = broken[^1];
        broken.RemoveAt(broken.Count - 1);
        tie.PlaceInBroken = -1;
        Loss = broken.Count == 0 ? 0 : Loss - tie.Loss;
    }

    private record struct Tie(int One, int Other, int Distance, double Loss, float FirstWeight)
    {
        public float Weight { get; set; } = FirstWeight;

        public int PlaceInBroken { get; set; } = -1;

        public readonly bool IsBroken => PlaceInBroken >= 0;
    }
}
