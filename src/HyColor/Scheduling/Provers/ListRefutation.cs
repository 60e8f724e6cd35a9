using HyColor.Bounds;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// Asks whether the lists allow one color less than the best: first by following forced colors, and then of the SAT
/// solver, on ever larger parts of the core around the pins. A model of the whole core is a coloring.
/// </summary>
internal sealed class ListRefutation(Worker worker, ISatSolver? solver) : ITechnique
{
    /// <summary>The solver cannot be stopped while it loads a formula, and gets nowhere on a larger one.</summary>
    private const int MaxLiterals = 600_000;

    private const int FirstSize = 64;
    private const int MaxSeeds = 16;
    private const long FirstSatWork = 100 * Budget.Millisecond;
    private const long WorkPerLiteral = 500;

    private readonly long delay = Thresholds.Current.WorkBeforeSat;
    private int askedFor = -1;
    private long askedAt;
    private int size;
    private int failures;
    private bool isUnavailable = solver is null;

    public string Name => "lists";

    /// <summary>The solver waits until the searches have had a fair try at the present number of colors.</summary>
    public double Share => askedFor != Colors ? 1
        : isUnavailable || worker.Budget.Spent < askedAt + delay ? 0
        : 2.0 / (1 + failures);

    /// <summary>With a target, only the answer for that counts.</summary>
    private int Colors => Math.Min(worker.TargetColors, worker.Context.Demands.Goal);

    public void TakeTurn(long work)
    {
        Adjacency core = worker.Reduced.CoreFor(Colors, worker.Budget);
        if (askedFor != Colors)
        {
            (askedFor, askedAt, size, failures) = (Colors, worker.Budget.Spent, FirstSize, 0);
            worker.Budget.Spend(10 * (core.EntryCount + core.VertexCount));
            if (ForcedColors.Refute(core, worker.Lists, Colors) is { } deadEnd)
                worker.OfferBound(deadEnd, Name);
            return;
        }

        try
        {
            Ask(core, askedFor, worker.Budget);
        }
        catch (NotSupportedException)
        {
            // The plain refutation gives the warning.
            isUnavailable = true;
        }
    }

    private void Ask(Adjacency core, int colors, Budget budget)
    {
        IEnumerable<int> tightest = worker.Lists.Listed.Where(v => v < core.VertexCount).Take(MaxSeeds);
        int[] seeds = failures == 0 || core.VertexCount == 0 ? [.. tightest] : [worker.Rng.Next(core.VertexCount)];
        int[] vertices = new SubgraphGrowth(core, seeds, budget).Take(size, budget);
        ColorLists lists = worker.Lists.For(vertices);
        if (InducedSubgraph.Of(core, vertices, budget) is not { } subgraph
            || ListFormula.Of(subgraph, lists, colors, MaxLiterals) is not { } formula)
        {
            budget.Spend(MaxLiterals * WorkPerLiteral / 10);
            (size, failures) = (FirstSize, 2 * failures + 3);
            return;
        }

        long satWork = Math.Min(FirstSatWork << Math.Min(failures, 20), budget.Remaining);
        SatResult result = solver!.Solve(formula.VariableCount, formula.Clauses, satWork, worker.Stop);
        budget.Spend(Budget.Millisecond / 2 + result.Work + WorkPerLiteral * formula.Clauses.Length);
        if (result.IsSatisfiable == false)
        {
            worker.OfferBound(new RefutationEvidence([], vertices, subgraph, lists, colors).ToBound(), Name);
        }
        else if (result.IsSatisfiable == true && vertices.Length == core.VertexCount)
        {
            int[] found = formula.ColorsIn(result.Model);
            Array.Sort(vertices, found);
            worker.OfferColors(found, Name);
        }
        else
        {
            (size, failures) =
                (Math.Min(4 * size, core.VertexCount), failures + (result.IsSatisfiable is null ? 1 : 0));
        }
    }
}
