using System.Diagnostics.CodeAnalysis;

namespace HyColor.Model;

/// <summary>
/// One thing that a caller asks for beyond the conflicts: a <see cref="Rule"/> to keep or a <see cref="Goal"/> to make
/// small. Each kind has one file, which checks its arguments and says what it costs. Greedy, fitting, branching
/// and balancing ask only the questions here, so they need no change when a kind is added.
/// </summary>
internal abstract class Demand
{
    /// <summary>Whether swapping the numbers of two colors never matters to it.</summary>
    public virtual bool AllowsRenumbering => true;

    /// <summary>
    /// Whether a vertex with fewer neighbors than colors can still be colored last. If every demand allows that, plain
    /// coloring answers the problem. Otherwise the answer is a plan.
    /// </summary>
    public virtual bool AllowsPeeling => false;

    /// <summary>Whether it speaks of single pairs that conflict, so that even a first plan needs them listed.</summary>
    public virtual bool NeedsConflictGraph => false;

    /// <summary>The highest color that it names, plus one.</summary>
    public virtual int NamedColors => 0;

    /// <summary>The difference of colors from which two units no longer affect each other.</summary>
    public virtual int ReachIn(PlanModel model) => 1;

    /// <summary>
    /// What it charges, and so what any move does to it. A rule charges only for pairs, and is kept where nothing is
    /// charged. It bars places through <see cref="Rule.Suits"/>.
    /// </summary>
    public virtual Price PriceIn(PlanModel model) => Price.Free;

    /// <summary>Refuses an argument, in words that suit the command and Python too.</summary>
    [SuppressMessage("Usage", "CA2208", Justification = "It is the parameter of the public call.")]
    public static ArgumentException Refusal(FormattableString fault) =>
        new(FormattableString.Invariant(fault), "options");

    /// <summary>Refuses an item that the problem lacks.</summary>
    protected static void CheckItem(ItemKind items, int item, string option)
    {
        if ((uint)item >= (uint)items.Count)
            throw Refusal($"{option} names item {item}, but there are {items.Count}, numbered from 0.");
    }

    /// <summary>Refuses rows that are empty or name an item that the problem lacks.</summary>
    protected static void CheckRows(ItemKind items, IReadOnlyList<IReadOnlyList<int>> rows, string option)
    {
        foreach (IReadOnlyList<int>? row in rows)
        {
            if (row is null or [])
                throw Refusal($"{option} has a row without items.");
            foreach (int item in row)
                CheckItem(items, item, option);
        }
    }
}
