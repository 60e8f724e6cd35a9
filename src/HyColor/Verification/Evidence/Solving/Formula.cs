using System.Globalization;
using System.Runtime.InteropServices;
using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>
/// A <see cref="RelaxedListColoring"/> as clauses, with a variable for each item and color. If there is any coloring,
/// the lexicographically first one meets these further demands, which spare a solver the same work in other colors:
/// <list type="bullet">
/// <item>an item takes one of its first colors, one more than it has neighbors;</item>
/// <item>of two colors that no list tells apart, the higher is used only after the lower;</item>
/// <item>so without lists, the clique, which comes first, has the colors 0, 1, 2 and so on.</item>
/// </list>
/// </summary>
internal sealed class Formula
{
    /// <summary>What a solver may need for each literal, which is far more than the formula does.</summary>
    private const int BytesPerLiteral = 64;

    private readonly List<int> literals = [];
    private readonly string comment;

    /// <summary>
    /// Asks the question once for each of some <see cref="RelaxedListColoring.Stages"/>, in variables of its own.
    /// </summary>
    public Formula(RelaxedListColoring question, IEnumerable<SortedSet<int>?[]> stages, CancellationToken stop)
        : this("Has the subgraph of a HyColor certificate a coloring in one color less than the bound?")
    {
        foreach (SortedSet<int>?[] lists in stages)
            Encode(question, lists, stop);
    }

    private Formula(string comment) => this.comment = comment;

    public int VariableCount { get; private set; }

    /// <summary>The literals of each clause, and then 0.</summary>
    public ReadOnlySpan<int> Clauses => CollectionsMarshal.AsSpan(literals);

    /// <summary>The formula for a bound that the clique or a count, already checked, proves alone.</summary>
    public static Formula OfClique()
    {
        var formula =
            new Formula("The clique or a count is the proof: the last item has no color left.") { VariableCount = 1 };
        formula.Add(1);
        formula.Add(-1);
        return formula;
    }

    /// <summary>Writes DIMACS CNF.</summary>
    public void Write(TextWriter writer)
    {
        writer.Write($"c {comment}\nc Unsatisfiable confirms the certificate.\n");
        writer.Write(string.Create(CultureInfo.InvariantCulture, $"p cnf {VariableCount} {Clauses.Count(0)}\n"));
        Span<char> digits = stackalloc char[12];
        foreach (int literal in Clauses)
        {
            literal.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
            digits[length] = literal == 0 ? '\n' : ' ';
            writer.Write(digits[..(length + 1)]);
        }
    }

    private static IEnumerable<int> Choices(RelaxedListColoring question, int v, SortedSet<int>? list, int fixedCount)
    {
        int[] neighbors = question.Neighbors[v];
        return v < fixedCount
            ? [v]
            : (list ?? Enumerable.Range(0, question.ColorCount))
                .Take(neighbors.Length + 1)
                .Where(color => color >= fixedCount || Array.BinarySearch(neighbors, color) < 0);
    }

    /// <summary>For each color that has one, the next lower color that is on exactly the same lists.</summary>
    private static Dictionary<int, int> NextLowerTwins(
        SortedSet<int>?[] lists, SortedList<int, int>[] takes, int fixedCount)
    {
        // Each list splits every kind of color into those on it and those not.
        Dictionary<int, int> kindOf = [];
        int kinds = 0;
        foreach (SortedSet<int>? list in lists)
        {
            Dictionary<int, int> split = [];
            foreach (int color in list ?? [])
            {
                int kind = kindOf.GetValueOrDefault(color);
                if (split.TryAdd(kind, kinds + 1))
                    kinds++;
                kindOf[color] = split[kind];
            }
        }

        Dictionary<int, int> lower = [], lastOfKind = [];
        foreach (int color in new SortedSet<int>(takes.SelectMany(take => take.Keys).Where(c => c >= fixedCount)))
        {
            int kind = kindOf.GetValueOrDefault(color);
            if (lastOfKind.TryGetValue(kind, out int twin))
                lower[color] = twin;
            lastOfKind[kind] = color;
        }

        return lower;
    }

    private void Encode(RelaxedListColoring question, SortedSet<int>?[] lists, CancellationToken stop)
    {
        int fixedCount = Array.TrueForAll(lists, list => list is null) ? question.CliqueSize : 0;

        // The variable of each item and color.
        var takes = new SortedList<int, int>[question.Count];
        for (int v = 0; v < question.Count; v++)
        {
            stop.ThrowIfCancellationRequested();
            takes[v] = [];
            foreach (int color in Choices(question, v, lists[v], fixedCount))
                takes[v].Add(color, NewVariable());
            Add([.. takes[v].Values]);
            foreach (int u in question.Neighbors[v].TakeWhile(u => u < v))
            {
                foreach ((int color, int variable) in takes[u])
                {
                    if (takes[v].TryGetValue(color, out int own))
                        Add(-variable, -own);
                }
            }

            Memory.Require((long)BytesPerLiteral * literals.Count, "The formula");
        }

        AddPrecedence(takes, NextLowerTwins(lists, takes, fixedCount), stop);
        if (fixedCount > 0 && fixedCount == question.ColorCount)
            AddFullCliques(question, takes, stop);
    }

    /// <summary>A clique with as many items as colors uses them all. A solver would need long to learn that.</summary>
    private void AddFullCliques(RelaxedListColoring question, SortedList<int, int>[] takes, CancellationToken stop)
    {
        foreach (int[] clique in FullCliques.In(question, stop))
        {
            for (int color = 0; color < question.ColorCount; color++)
                Add([.. clique.Select(v => takes[v].GetValueOrDefault(color)).Where(variable => variable != 0)]);
        }
    }

    private void AddPrecedence(SortedList<int, int>[] takes, Dictionary<int, int> lowerTwin, CancellationToken stop)
    {
        // For each color, a variable that is true only if one of the items so far has it.
        Dictionary<int, int> isUsed = [];
        HashSet<int> awaited = [.. lowerTwin.Values];
        foreach (SortedList<int, int> take in takes)
        {
            stop.ThrowIfCancellationRequested();
            foreach ((int color, int variable) in take)
            {
                if (lowerTwin.TryGetValue(color, out int twin))
                    Add(isUsed.TryGetValue(twin, out int used) ? [-variable, used] : [-variable]);
            }

            foreach ((int color, int variable) in take.Where(pair => awaited.Contains(pair.Key)))
            {
                if (isUsed.TryAdd(color, variable))
                    continue;
                int usedNow = NewVariable();
                Add(-usedNow, isUsed[color], variable);
                isUsed[color] = usedNow;
            }
        }
    }

    private int NewVariable() => ++VariableCount;

    private void Add(params ReadOnlySpan<int> clause)
    {
        literals.AddRange(clause);
        literals.Add(0);
    }
}
