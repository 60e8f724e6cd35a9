using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>The weight of each class, while items move between them.</summary>
internal sealed class ClassLoads
{
    private readonly UnitProblem problem;
    private readonly double[] loads;

    /// <param name="problem">The weights and capacities.</param>
    /// <param name="colors">A color per unit, or none.</param>
    public ClassLoads(UnitProblem problem, int[] colors)
    {
        (this.problem, loads) = (problem, new double[colors.Length == 0 ? 0 : colors.Max() + 1]);
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] != Coloring.None)
                loads[colors[item]] += WeightOf(item);
            Tolerance += WeightOf(item) * 1e-12;
        }
    }

    public int Count => loads.Length;

    /// <summary>A gain below this may be a rounding error.</summary>
    public double Tolerance { get; }

    public double this[int color] => loads[color];

    public double WeightOf(int item) => problem.WeightOf(item);

    public bool HasRoom(int color, double weight) => loads[color] + weight <= problem.Demands.RoomIn(color);

    /// <summary>
    /// Whether both classes stay within their capacities if so much weight goes from one to the other.
    /// </summary>
    public bool MayShift(int from, int to, double weight) => HasRoom(to, weight) && HasRoom(from, -weight);

    public void Shift(int from, int to, double weight)
    {
        loads[from] -= weight;
        loads[to] += weight;
    }

    /// <summary>What is to be made small: first the spread, and then the sum of squares.</summary>
    public (double Spread, double Squares) Unevenness() => (loads.Max() - loads.Min(), loads.Sum(load => load * load));

    /// <summary>Whether nothing could make the classes more even.</summary>
    public bool AreEven() =>
        loads.Length == 0 || loads.Max() - loads.Min() <= (problem.Demands.HasWholeWeights ? 1 : 0) + Tolerance;
}
