using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Walks the tree of an exact search again. The search only says which vertex comes next, which is most of its work and
/// cannot make a proof wrong. Which colors that vertex must try is decided here.
/// </summary>
internal sealed class BranchingReplay
{
    /// <summary>A set of vertices is two words.</summary>
    private const int MaxVertices = 128;

    private readonly RefutationEvidence question;
    private readonly int[] named;
    private readonly (ulong Low, ulong High)[] neighbors;

    /// <summary>The members of each color: first the named ones, then the others in the order of their use.</summary>
    private readonly (ulong Low, ulong High)[] classes;

    private readonly bool[] isColored;

    private BranchingReplay(RefutationEvidence evidence, int[] named)
    {
        question = evidence with { Branching = null };
        this.named = named;
        int count = evidence.Graph.VertexCount;
        classes = new (ulong, ulong)[Math.Min(evidence.ColorCount, named.Length + count)];
        isColored = new bool[count];
        neighbors = new (ulong, ulong)[count];
        for (int v = 0; v < count; v++)
        {
            foreach (int u in evidence.Graph[v])
                Flip(ref neighbors[v], u);
        }
    }

    /// <summary>The receipt for a tree in which every branch fails, or null if the budget ends first.</summary>
    /// <exception cref="InvalidOperationException">The tree is no refutation, which is a bug.</exception>
    public static BranchingReplay? Of(RefutationEvidence evidence, Branching branching, Budget budget)
    {
        int[] named = branching.NamedColors;
        bool namesAllListed = evidence.Lists.Listed
            .All(v => evidence.Lists[v]!.All(color => color >= evidence.ColorCount || named.Contains(color)));
        bool areRealColors = named.Distinct().Count(color => (uint)color < evidence.ColorCount) == named.Length;
        if (namesAllListed && areRealColors && evidence.Graph.VertexCount <= MaxVertices)
        {
            var replay = new BranchingReplay(evidence, named);
            using IEnumerator<int> steps = branching.Steps.GetEnumerator();
            if (replay.Fails(steps, named.Length, budget.AllowAll()))
                return replay;
            if (budget.IsExhausted)
                return null;
        }

        throw new InvalidOperationException("An exact search failed its check, which is a bug in HyColor.");
    }

    /// <summary>Whether this is the receipt for just that question.</summary>
    public bool HasRefuted(RefutationEvidence evidence) =>
        (evidence.Graph, evidence.Lists, evidence.ColorCount) == (question.Graph, question.Lists, question.ColorCount);

    private static void Flip(ref (ulong Low, ulong High) set, int vertex) =>
        (vertex < 64 ? ref set.Low : ref set.High) ^= 1UL << vertex;

    /// <summary>Whether the next steps show that the present colors cannot be completed.</summary>
    private bool Fails(IEnumerator<int> steps, int firstUnused, Budget budget)
    {
        if (!budget.Spend(10 + 2 * firstUnused) || !steps.MoveNext())
            return false;
        int vertex = steps.Current;
        if ((uint)vertex >= isColored.Length || isColored[vertex])
            return false;

        isColored[vertex] = true;
        for (int color = 0; color <= firstUnused && color < classes.Length; color++)
        {
            if (!MayTake(vertex, color))
                continue;
            Flip(ref classes[color], vertex);
            if (!Fails(steps, Math.Max(firstUnused, color + 1), budget))
                return false;
            Flip(ref classes[color], vertex);
        }

        isColored[vertex] = false;
        return true;
    }

    private bool MayTake(int vertex, int color)
    {
        if ((classes[color].Low & neighbors[vertex].Low | classes[color].High & neighbors[vertex].High) != 0)
            return false;
        return question.Lists[vertex] is not { } list || (color < named.Length && list.Contains(named[color]));
    }
}
