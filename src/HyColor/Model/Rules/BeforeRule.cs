namespace HyColor.Model;

/// <summary>Of some pairs of items, the first gets an earlier color. A pair binds only if both get one.</summary>
internal sealed class BeforeRule(IReadOnlyList<(int First, int Second)> pairs) : Rule
{
    private UnitOrder? order;

    public override bool AllowsRenumbering => false;

    public static BeforeRule? Of(ItemKind items, ColoringOptions options)
    {
        if (options.Before is not { Count: > 0 } pairs)
            return null;
        foreach ((int first, int second) in pairs)
        {
            CheckItem(items, first, "Before");
            CheckItem(items, second, "Before");
        }

        return new BeforeRule(pairs);
    }

    public UnitOrder OrderIn(UnitProblem problem) => order ??= new UnitOrder(problem, pairs);

    public override bool Suits(UnitProblem problem, int unit, int color) => !OrderIn(problem).PrecedesItself(unit);

    public override Price PriceIn(PlanModel model) => new() { Pairs = [new OrderCosts(OrderIn(model.Problem))] };

    /// <summary>
    /// First fit finds room for a choice if all that precede it have been placed, and none that follow.
    /// </summary>
    public override IEnumerable<int> Arrange(PlanModel model, IEnumerable<int> choices)
    {
        int[] depths = OrderIn(model.Problem).Depths;
        return choices.OrderBy(choice => depths[model.Choices[choice][0]]);
    }
}
