namespace HyColor.Model;

/// <summary>
/// What star, acyclic and bidirectional coloring share. Their colors are products that must determine a matrix, which
/// no list of conflicts can say, so the searches for plans do not serve them.
/// </summary>
internal abstract class DerivativeKind : ItemKind
{
    public abstract override EntryGraph Entries { get; }

    public sealed override void CheckDemands(Demands demands)
    {
        if (demands.Rules.Length > 0 || demands.Goals is not [FewestColors])
        {
            throw Demand.Refusal(
                $"The problem '{ProblemNames.Of(Kind)}' takes a number of colors and a start, but no other demands.");
        }
    }
}
