using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Makes a plan in one pass, under all the rules: first fit, with the hardest choices first. It needs the conflict
/// graph only where a demand does.
/// </summary>
internal sealed class PlanGreedy
{
    /// <summary>Filling empty classes gives up after so many rounds through the units.</summary>
    private const int FillingRounds = 4;

    private readonly PlanModel model;
    private readonly UnitProblem problem;
    private readonly Price rulePrice;
    private readonly PartialColoring coloring;
    private readonly int[] colors;

    /// <summary>Null without a capacity, where there may be far more colors than items.</summary>
    private readonly RoomTree? room;
    private readonly bool[] isPlaced;
    private readonly int colorCount;

    private PlanGreedy(PlanModel model)
    {
        this.model = model;
        problem = model.Problem;
        rulePrice = model.RulePrice;
        colorCount = model.UsefulColors;
        coloring = new PartialColoring(problem.Conflicts);
        colors = coloring.Colors;
        room = model.Demands.HasCapacity ? new RoomTree(colorCount, model.Demands.RoomIn) : null;
        isPlaced = new bool[model.Choices.Count];
    }

    /// <summary>A color per unit, or none. What found no place is left out, so the result may be no plan.</summary>
    /// <param name="model">The problem.</param>
    /// <param name="suggested">A color per unit that is kept where it can be, negative for none, or nothing.</param>
    public static int[] Color(PlanModel model, int[] suggested) => new PlanGreedy(model).Run(suggested);

    /// <summary>
    /// A plan from a plain coloring. Where rules set colors apart or in order, its numbers are of no use, but first fit
    /// class by class keeps its classes together.
    /// </summary>
    public static int[] From(PlanModel model, int[] plain) =>
        model.RulePrice.IsFree ? Color(model, plain) : new PlanGreedy(model).Run([], plain);

    private int[] Run(int[] suggested, int[]? classes = null)
    {
        IEnumerable<int> arranged = HardestFirst();
        foreach (int choice in arranged.TakeWhile(IsForced))
            Fit(choice);
        if (classes is not null)
            arranged = arranged.OrderBy(choice => classes[FirstUnitOf(choice)]);
        foreach (Rule rule in model.Demands.Rules)
            arranged = rule.Arrange(model, arranged);
        int[] order = [.. arranged];
        if (suggested.Length > 0)
        {
            foreach (int choice in order)
                Keep(choice, suggested);
        }

        foreach (int choice in order)
            Fit(choice);
        if (model.LossPrice.Pairs is [var clashes])
            FitAmongClashes(order, clashes);
        if (model.Demands.ClassCount is not null)
            FillEmptyClasses();
        return colors;
    }

    /// <summary>
    /// Forced choices, then short lists, then heavy units where weight counts, and then many conflicts.
    /// </summary>
    private int[] HardestFirst()
    {
        // Each sort is stable, so the last one decides first.
        IEnumerable<int> order = LargestFirst.Order(isPlaced.Length, DegreeOf);
        bool weighs = model.Demands.HasCapacity || model.LossPrice.LeavingOut is not null;
        if (weighs && problem.Weights is not null)
            order = order.OrderByDescending(choice => problem.WeightOf(FirstUnitOf(choice)));
        if (!problem.Lists.IsEmpty)
            order = order.OrderBy(choice => IsForced(choice) ? -1 : ListLength(FirstUnitOf(choice)));
        return [.. order];
    }

    private int DegreeOf(int choice) => problem.Conflicts.PairedWith(FirstUnitOf(choice)).Length
        + problem.Conflicts.GroupsOf(FirstUnitOf(choice)).Length;

    private int FirstUnitOf(int choice) => model.Choices[choice][0];

    private int ListLength(int unit) => problem.Lists[unit]?.Length ?? int.MaxValue;

    /// <summary>Whether the choice must be placed, and has one way to be.</summary>
    private bool IsForced(int choice)
    {
        long ways = 0;
        foreach (int unit in model.Choices[choice])
            ways += ListLength(unit);
        return ways == 1 && problem.IsRequired(choice);
    }

    private void Keep(int choice, int[] suggested)
    {
        foreach (int unit in model.Choices[choice])
        {
            int color = suggested[unit];
            if (isPlaced[choice] || color < 0 || !Admits(unit, color))
                continue;
            coloring.View(unit);
            if (coloring.IsFree(color))
                Place(choice, unit, color);
        }
    }

    private void Fit(int choice)
    {
        if (isPlaced[choice])
            return;
        (int Unit, int Color) best = (-1, int.MaxValue);
        foreach (int unit in model.Choices[choice])
        {
            int color = LowestFit(unit);
            if (color >= 0 && color < best.Color)
                best = (unit, color);
        }

        if (best.Unit >= 0)
            Place(choice, best.Unit, best.Color);
    }

    private int LowestFit(int unit)
    {
        coloring.View(unit);
        if (problem.Lists[unit] is { } list)
            return LowestOn(list, unit);

        // Each test skips the colors that it rules out, until all agree on one.
        int color = 0;
        while (true)
        {
            int tried = color;
            color = coloring.LowestFree(color);
            color = room?.FirstWithRoom(color, problem.WeightOf(unit)) ?? color;
            if (color < 0)
                return -1;
            foreach (PairCosts pairs in rulePrice.Pairs)
                color = color < colorCount ? pairs.NextFree(unit, color, colors) : color;
            if (color >= colorCount)
                return -1;
            if (color == tried)
                return model.Suits(unit, color) ? color : -1;
        }
    }

    private int LowestOn(int[] list, int unit) =>
        list.FirstOrDefault(color => Admits(unit, color) && coloring.IsFree(color), -1);

    /// <summary>Gives each choice that found no free color the one in which it clashes least.</summary>
    private void FitAmongClashes(int[] order, PairCosts clashes)
    {
        double[] costOf = new double[colorCount];
        foreach (int choice in order)
        {
            if (isPlaced[choice])
                continue;
            (int Unit, int Color, double Cost) best = (-1, 0, double.PositiveInfinity);
            foreach (int unit in model.Choices[choice])
            {
                (int color, double cost) = LeastClashing(unit, clashes, costOf);
                if (cost < best.Cost)
                    best = (unit, color, cost);
            }

            if (best.Unit < 0)
                continue;
            colors[best.Unit] = best.Color;
            room?.Take(best.Color, problem.WeightOf(best.Unit));
        }
    }

    /// <summary>A color that no neighbor has was tried already, so only those of neighbors are looked at.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="clashes">The weights of its pairs, none 0.</param>
    /// <param name="costOf">Zeros, which it uses for its sums and leaves as they were.</param>
    private (int Color, double Cost) LeastClashing(int unit, PairCosts clashes, double[] costOf)
    {
        ReadOnlySpan<int> neighbors = clashes.Ties[unit];
        ReadOnlySpan<double> weights = clashes.Weights[unit];
        for (int tie = 0; tie < neighbors.Length; tie++)
        {
            if (colors[neighbors[tie]] != Coloring.None)
                costOf[colors[neighbors[tie]]] += weights[tie];
        }

        (int Color, double Cost) best = (-1, double.PositiveInfinity);
        foreach (int neighbor in neighbors)
        {
            int color = colors[neighbor];
            if (color == Coloring.None || costOf[color] == 0)
                continue;
            if (costOf[color] < best.Cost && Admits(unit, color))
                best = (color, costOf[color]);
            costOf[color] = 0;
        }

        return best;
    }

    /// <summary>Moves units out of classes that have others, which adds no conflict.</summary>
    private void FillEmptyClasses()
    {
        int[] sizes = new int[colorCount];
        foreach (int color in colors.Where(color => color != Coloring.None))
            sizes[color]++;

        // One round through the units serves all classes, unless the rules refuse them.
        long looks = 0;
        for (int empty = 0; empty < sizes.Length && looks < (long)FillingRounds * colors.Length; empty++)
        {
            for (long end = looks + colors.Length; sizes[empty] == 0 && looks < end; looks++)
            {
                int unit = (int)((looks + 1) % colors.Length);
                if (colors[unit] == Coloring.None || sizes[colors[unit]] < 2 || !Admits(unit, empty))
                    continue;
                sizes[colors[unit]]--;
                sizes[empty]++;
                colors[unit] = empty;
            }
        }
    }

    /// <summary>Whether the rules let the unit have the color now, conflicts aside.</summary>
    private bool Admits(int unit, int color) => color < colorCount
        && room?.HasRoom(color, problem.WeightOf(unit)) != false
        && model.Suits(unit, color) && rulePrice.Of(unit, color, colors) == 0;

    private void Place(int choice, int unit, int color)
    {
        coloring.Set(unit, color);
        room?.Take(color, problem.WeightOf(unit));
        isPlaced[choice] = true;
    }
}
