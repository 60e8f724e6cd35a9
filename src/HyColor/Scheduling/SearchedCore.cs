using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>The part of the conflict graph that the plain searches see, and the way from its colorings back.</summary>
/// <param name="Model">The problem.</param>
/// <param name="Graph">The whole conflict graph.</param>
/// <param name="Cores">The order in which it was peeled. Null only where a plan is needed.</param>
/// <param name="Reduced">What is left.</param>
internal sealed record SearchedCore(PlanModel Model, Adjacency Graph, Peeling? Cores, ReduRule Reduced)
{
    private const long PlanWorkPerVertex = 300;

    /// <summary>
    /// The solution that a coloring of the core leads to: its extension, or a plan that starts from it.
    /// </summary>
    public Solution? SolutionFrom(Coloring coloring, Budget budget)
    {
        if (!Model.Demands.NeedsPlan)
        {
            return Model.AsDeferredSolution(
                coloring.Count,
                () => BfRule.ExtendToWhole(Graph, Cores!, Reduced, coloring, Model.Problem.Lists).Colors);
        }

        budget.Spend(PlanWorkPerVertex * Reduced.Graph.VertexCount + Reduced.Graph.EntryCount);
        return Model.Measure(PlanGreedy.From(Model, InOwnNumbering(coloring)));
    }

    /// <summary>
    /// The colors as the problem numbers its units. Under a plan nothing is peeled off, so all are there.
    /// </summary>
    public int[] InOwnNumbering(Coloring coloring) => Reduced.ToOriginal(coloring.Colors, Graph.VertexCount);
}
