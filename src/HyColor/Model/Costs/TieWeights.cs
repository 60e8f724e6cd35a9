using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>A number for each entry of an adjacency, in step with its rows.</summary>
internal sealed class TieWeights
{
    private readonly Adjacency ties;
    private readonly double[] values;

    /// <summary>
    /// Where each row begins. Null if all weights are alike, so that the rows can share their memory.
    /// </summary>
    private readonly int[]? starts;

    private TieWeights(Adjacency ties, double[] values, int[]? starts)
    {
        this.ties = ties;
        this.values = values;
        this.starts = starts;
    }

    /// <summary>All the weights, or some of them if all are alike.</summary>
    public ReadOnlySpan<double> Values => values;

    public double Largest => values.Length == 0 ? 0 : values.Max();

    /// <summary>The weights of a unit's ties. Those from <see cref="Alike"/> must not be written.</summary>
    public Span<double> this[int unit] => values.AsSpan(starts is null ? 0 : starts[unit], ties.Degree(unit));

    public static TieWeights Ones(Adjacency ties) => Alike(ties, 1);

    /// <summary>One weight on every tie, in next to no memory.</summary>
    public static TieWeights Alike(Adjacency ties, double weight) =>
        new(ties, [.. Enumerable.Repeat(weight, ties.MaxDegree)], null);

    /// <summary>Weights that may be changed, at first the same on all ties of a unit.</summary>
    /// <exception cref="InsufficientMemoryException">They do not fit.</exception>
    public static TieWeights Filled(Adjacency ties, Func<int, double> weightOf)
    {
        if (ties.EntryCount > Array.MaxLength)
            throw new InsufficientMemoryException("There are more weighted pairs than HyColor can hold.");
        Memory.Require(sizeof(double) * ties.EntryCount, "Weighing the pairs");
        int[] starts = new int[ties.VertexCount];
        for (int unit = 1; unit < starts.Length; unit++)
            starts[unit] = starts[unit - 1] + ties.Degree(unit - 1);
        var weights = new TieWeights(ties, new double[ties.EntryCount], starts);
        for (int unit = 0; unit < starts.Length; unit++)
            weights[unit].Fill(weightOf(unit));
        return weights;
    }

    /// <summary>The same, with a nominal weight where there is none.</summary>
    public TieWeights WithoutZeros()
    {
        if (!Values.Contains(0))
            return this;
        double[] copy = [.. values];
        copy.AsSpan().Replace(0, Price.NominalCost(values));
        return new TieWeights(ties, copy, starts);
    }
}
