using System.Runtime.InteropServices;
using HyColor.Execution;

namespace HyColor.Model;

/// <summary>
/// A question in clauses, of which those about a graph are never stored. Each vertex has a variable for each color that
/// it may take. At least one of these is true, and no two neighbors have the same color. Ordinary clauses may speak of
/// these variables and of further ones. As in DIMACS, variables count from 1 and a negative literal is a negation.
/// </summary>
internal sealed class Formula
{
    // What a prover and its checker need: for each variable, and for each cell of their tables of vertices by shades.
    private const int BytesPerVariable = 128;
    private const int BytesPerCell = 5;

    private readonly List<int> literals = [];
    private readonly int[] firstVariables;

    /// <summary>A formula without a graph.</summary>
    public Formula()
        : this([], [])
    {
    }

    /// <param name="neighbors">The neighbors of each vertex, ascending. Each edge stands at both its ends.</param>
    /// <param name="colors">The colors that each vertex may take, ascending.</param>
    /// <param name="stop">Throws when canceled.</param>
    /// <exception cref="InsufficientMemoryException">The formula is too large.</exception>
    public Formula(int[][] neighbors, int[][] colors, CancellationToken stop = default)
    {
        Memory.Require(BytesPerVariable * colors.Sum(own => (long)own.Length), "The formula");
        Neighbors = neighbors;
        Colors = colors;
        firstVariables = new int[colors.Length];
        List<(int, int)> meanings = [default];
        Dictionary<int, int> shadeOf = [];
        for (int v = 0; v < colors.Length; v++)
        {
            stop.ThrowIfCancellationRequested();
            firstVariables[v] = meanings.Count;
            foreach (int color in colors[v])
            {
                shadeOf.TryAdd(color, shadeOf.Count);
                meanings.Add((v, shadeOf[color]));
            }
        }

        Meanings = [.. meanings];
        ColorsInUse = [.. shadeOf.Keys];
        VariableCount = ColorVariableCount;
        long cells = (long)VertexCount * ShadeCount;
        if (cells > Array.MaxLength)
            throw new InsufficientMemoryException("The formula has more vertices and colors than HyColor can hold.");
        Memory.Require(BytesPerCell * cells, "The formula");
    }

    public int[][] Neighbors { get; }

    public int[][] Colors { get; }

    public int VertexCount => Colors.Length;

    /// <summary>The colors that some vertex may take.</summary>
    public int[] ColorsInUse { get; }

    /// <summary>Shades number those colors without gaps, so that they can index a table.</summary>
    public int ShadeCount => ColorsInUse.Length;

    /// <summary>What each variable of the graph says. The entry 0 is unused.</summary>
    public (int Vertex, int Shade)[] Meanings { get; }

    /// <summary>The variables up to this one are those of the graph.</summary>
    public int ColorVariableCount => Meanings.Length - 1;

    public int VariableCount { get; private set; }

    /// <summary>The number of ordinary clauses.</summary>
    public int ClauseCount { get; private set; }

    /// <summary>The literals of each ordinary clause, and then 0.</summary>
    public ReadOnlySpan<int> Clauses => CollectionsMarshal.AsSpan(literals);

    /// <summary>The variable of a vertex's lowest color. Those of its other colors follow.</summary>
    public int FirstVariableOf(int vertex) => firstVariables[vertex];

    /// <summary>The variable that says that a vertex has a color, or 0 if it cannot have it.</summary>
    public int VariableOf(int vertex, int color)
    {
        int place = Colors[vertex].AsSpan().BinarySearch(color);
        return place < 0 ? 0 : firstVariables[vertex] + place;
    }

    public int NewVariable() => ++VariableCount;

    /// <summary>Adds an ordinary clause, which may be empty and may repeat a variable.</summary>
    public void Add(params ReadOnlySpan<int> clause)
    {
        if (clause.Contains(0) || clause.ContainsAnyExceptInRange(-VariableCount, VariableCount))
            throw new ArgumentException("A literal names no variable.", nameof(clause));
        literals.AddRange(clause);
        literals.Add(0);
        ClauseCount++;
    }

    /// <summary>Spells out every clause: those of the graph, vertex by vertex, and then the ordinary ones.</summary>
    public void ForEachClause(Action<ReadOnlySpan<int>> visit)
    {
        for (int v = 0; v < VertexCount; v++)
        {
            visit([.. Enumerable.Range(firstVariables[v], Colors[v].Length)]);
            foreach (int u in Neighbors[v].TakeWhile(u => u < v))
            {
                for (int place = 0; place < Colors[u].Length; place++)
                {
                    if (VariableOf(v, Colors[u][place]) is > 0 and int rival)
                        visit([-(firstVariables[u] + place), -rival]);
                }
            }
        }

        ForEachOrdinaryClause(visit);
    }

    public void ForEachOrdinaryClause(Action<ReadOnlySpan<int>> visit)
    {
        for (ReadOnlySpan<int> rest = Clauses; !rest.IsEmpty;)
        {
            int length = rest.IndexOf(0);
            visit(rest[..length]);
            rest = rest[(length + 1)..];
        }
    }

    /// <summary>The lowest true color of each vertex, or -1 where it has none.</summary>
    public int[] ColorsIn(Func<int, bool> isTrue) =>
        [.. Colors.Select((own, v) => own.Where((_, place) => isTrue(firstVariables[v] + place)).FirstOrDefault(-1))];

    public bool IsSatisfiedBy(Func<int, bool> isTrue)
    {
        for (int variable = 1; variable <= ColorVariableCount; variable++)
        {
            int v = Meanings[variable].Vertex;
            int color = Colors[v][variable - firstVariables[v]];
            if (isTrue(variable) && Array.Exists(Neighbors[v], u => VariableOf(u, color) is > 0 and int x && isTrue(x)))
                return false;
        }

        bool isClauseMet = false;
        foreach (int literal in Clauses)
        {
            if (literal == 0 && !isClauseMet)
                return false;
            isClauseMet = literal != 0 && (isClauseMet || isTrue(Math.Abs(literal)) == literal > 0);
        }

        return !ColorsIn(isTrue).Contains(-1);
    }

    public bool IsSameAs(Formula other)
    {
        return Clauses.SequenceEqual(other.Clauses)
            && AreSame(Neighbors, other.Neighbors)
            && AreSame(Colors, other.Colors);

        static bool AreSame(int[][] these, int[][] those) =>
            these.Length == those.Length && these.Zip(those).All(pair => pair.First.SequenceEqual(pair.Second));
    }
}
