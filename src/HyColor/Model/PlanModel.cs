using System.Diagnostics;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The problem with its rules and goals put to work: which places suit a unit, what the rules and goals charge, and
/// how colors become a <see cref="Solution"/>. Every search for a plan asks this.
/// What only plans need is made on first use, so plain coloring does not pay for it.
/// </summary>
internal sealed class PlanModel(UnitProblem problem)
{
    private readonly Dictionary<Demand, Price> prices = [];

    // Each is 0 until it is first asked for. Threads may work it out twice, and get the same.
    private int reach;
    private double meanWeight;

    public UnitProblem Problem => problem;

    public Demands Demands => problem.Demands;

    public Partition Choices => problem.Choices;

    /// <summary>The conflicts of the units, but for those within a choice. Null until <see cref="Use"/>.</summary>
    public Adjacency Graph { get; private set; } = null!;

    /// <summary>What each pair of <see cref="Graph"/> weighs: the sum over the pairs of items that it holds.</summary>
    public TieWeights PairWeights => field ??= PairWeighing.Summed(problem, Graph);

    /// <summary>What the rules charge for pairs, apart from the conflicts.</summary>
    public Price RulePrice => field ??= new() { Pairs = [.. Demands.Rules.SelectMany(rule => PriceOf(rule).Pairs)] };

    /// <summary>What is charged for the conflicts and the rules. A plan that gives nothing up pays nothing.</summary>
    public Price StrictPrice =>
        field ??= new() { Pairs = [new SameColorCosts(Graph, TieWeights.Ones(Graph)), .. RulePrice.Pairs] };

    /// <summary>What is charged for giving up clashes or choices.</summary>
    public Price LossPrice => field ??= Demands.Loss is { } loss ? PriceOf(loss) : Price.Free;

    /// <summary>Whether conflicting units may share a color.</summary>
    public bool MayClash => Demands.Relax == Relaxation.Clashes;

    /// <summary>The weight of a typical unit, above 0.</summary>
    public double MeanWeight
    {
        get
        {
            if (meanWeight == 0)
                meanWeight = problem.Weights?.Where(weight => weight > 0).DefaultIfEmpty(1).Average() ?? 1;
            return meanWeight;
        }
    }

    /// <summary>
    /// No plan gains from more colors: those that are named, and enough for each choice to be out of all others' reach.
    /// </summary>
    public int UsefulColors => (int)Math.Min(Math.Min(Demands.Limit, HighestCount), ColorsFor(Choices.Count));

    /// <summary>A result has a class for every color up to the highest, so there is a limit to that.</summary>
    private int HighestCount => Arguments.ColorLimit + problem.Count;

    private int Reach
    {
        get
        {
            if (reach == 0)
                reach = Demands.Rules.Concat<Demand>(Demands.Goals).Max(demand => demand.ReachIn(this));
            return reach;
        }
    }

    /// <summary>Takes the conflict graph of the units, once it has been built.</summary>
    public void Use(Adjacency conflicts) => Graph = Demands.OneOf is null ? conflicts : BetweenChoices(conflicts);

    public Price PriceOf(Demand demand)
    {
        lock (prices)
        {
            if (!prices.TryGetValue(demand, out Price? price))
            {
                price = demand.PriceIn(this);
                Debug.Assert(demand is Goal || price.Place is null, "A rule charges only for pairs.");
                prices.Add(demand, price);
            }

            return price;
        }
    }

    /// <summary>The colors that a search should ask for, given the best plan that gives nothing up.</summary>
    /// <param name="whole">That plan, if there is one.</param>
    /// <param name="floor">Fewer colors are impossible, or not asked for.</param>
    public int ColorsToTry(Solution? whole, int floor)
    {
        if ((Demands.ClassCount ?? whole?.Count - 1) is int count)
            return count;

        // First fit needs at most the highest degree plus one, and twice the colors that the total weight fills.
        double forConflicts = Graph.MaxDegree + 1.0;
        double forLoads = 2 * problem.Count * MeanWeight / Math.Max(MeanWeight, Demands.RoomIn(int.MaxValue));

        // A chain of units that must come in order may take as many colors again as the bound.
        int forChains = RulePrice.IsFree ? 0 : floor;
        return (int)Math.Min(UsefulColors, ColorsFor(forConflicts + forLoads) + forChains);
    }

    /// <summary>What it costs to leave a choice out: infinite if it is required, and 0 if it fits nowhere.</summary>
    public double CostOfLeavingOut(int choice) =>
        Demands.Relax == Relaxation.Drop ? LossPrice.LeavingOut![choice] : double.PositiveInfinity;

    /// <summary>Whether a choice is dropped from every plan, since no color suits it.</summary>
    public bool FitsNowhere(int choice) => CostOfLeavingOut(choice) == 0;

    /// <summary>Whether the unit could have the color if it were alone.</summary>
    public bool Suits(int unit, int color)
    {
        foreach (Rule rule in Demands.Rules)
        {
            if (!rule.Suits(problem, unit, color))
                return false;
        }

        return problem.Lists.Allows(unit, color);
    }

    /// <summary>
    /// The solution that these colors make, or null if they break a rule. It takes over the array, and closes gaps
    /// among colors that are all alike. Each color must suit its unit, and be proper unless clashes are allowed.
    /// </summary>
    public Solution? Measure(int[] colors)
    {
        int count = Demands.TellsColorsApart ? HighestOf(colors) + 1 : CloseGaps(colors);
        if (count > Demands.Limit || count < Demands.ClassCount || count > HighestCount)
            return null;
        var loads = ClassLoads.Of(problem, colors, count);
        if (!loads.AreWithinLimits() || !IsEveryChoiceMade(colors) || RulePrice.Total(Choices, colors) > 0)
            return null;

        double[] measures = new double[Demands.Goals.Length];
        for (int rank = 0; rank < measures.Length; rank++)
            measures[rank] = Demands.Goals[rank].Measure(this, colors, loads);
        return new Solution(colors, count, measures) { Loss = Demands.Loss is null ? 0 : measures[0] };
    }

    /// <summary>A plain coloring as a solution, where no plan is needed. Null if it has too many colors.</summary>
    public Solution? AsSolution(Coloring plain) =>
        plain.Count > Demands.Limit ? null : new Solution(plain.Colors, plain.Count, PlainMeasures(plain.Count));

    /// <summary>As <see cref="AsSolution"/>, for a coloring in at most so many colors that is yet to be made.</summary>
    public Solution? AsDeferredSolution(int count, Func<int[]> makeColors) =>
        count > Demands.Limit ? null : new Solution(makeColors, count, PlainMeasures(count));

    /// <summary>The solution with its colors made and counted, if it was deferred.</summary>
    public Solution? Completed(Solution? solution) => solution is { IsDeferred: true }
        ? AsSolution(new Coloring(solution.Colors, HighestOf(solution.Colors) + 1))
        : solution;

    private static int HighestOf(int[] colors) => colors.Length == 0 ? Coloring.None : colors.Max();

    /// <summary>Renumbers the colors in place so that none is skipped, and counts them.</summary>
    private static int CloseGaps(int[] colors)
    {
        int highest = HighestOf(colors);
        if (highest < colors.Length && !colors.AsSpan().Contains(Coloring.None))
            return Coloring.Compacted(colors).Count;
        Coloring.Ranked(colors).CopyTo(colors, 0);
        return HighestOf(colors) + 1;
    }

    private double ColorsFor(double choices) => Demands.NamedColors + choices * Reach;

    private double[] PlainMeasures(int count)
    {
        Debug.Assert(!Demands.NeedsPlan && Demands.Goals[0] is FewestColors, "Plain colorings rank by their colors.");
        double[] measures = new double[Demands.Goals.Length];
        for (int rank = 0; rank < measures.Length; rank++)
            measures[rank] = rank == 0 ? count : double.PositiveInfinity;
        return measures;
    }

    /// <summary>Whether each choice has one unit in a color that suits it, or else may be left out.</summary>
    private bool IsEveryChoiceMade(int[] colors)
    {
        for (int choice = 0; choice < Choices.Count; choice++)
        {
            int colored = 0;
            foreach (int unit in Choices[choice])
            {
                if (colors[unit] == Coloring.None)
                    continue;
                if (!Suits(unit, colors[unit]))
                    return false;
                colored++;
            }

            if (colored > 1 || (colored == 0 && double.IsInfinity(CostOfLeavingOut(choice))))
                return false;
        }

        return true;
    }

    private Adjacency BetweenChoices(Adjacency conflicts)
    {
        var edges = new EdgeBuffer();
        for (int u = 0; u < conflicts.VertexCount; u++)
        {
            foreach (int v in conflicts[u])
            {
                if (u < v && Choices.PartOf(u) != Choices.PartOf(v))
                    edges.Add(u, v);
            }
        }

        return AdjacencyBuilder.Build(conflicts.VertexCount, edges);
    }
}
