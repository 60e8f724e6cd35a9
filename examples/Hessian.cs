namespace HyColor.Examples;

/// <summary>
/// A sparse Hessian by finite differences of the gradient. One variable meets all others, so no two columns could share
/// a gradient. A star coloring uses the symmetry, and needs a handful.
/// </summary>
internal static class Hessian
{
    private const int Size = 1000;
    private const double Step = 1e-7;

    public static void Run()
    {
        // f(x) is the sum of exp(x[i]) + x[0] x[i]² + x[i] x[i - 1] over all i from 1 on.
        double[] x = [.. Enumerable.Range(0, Size).Select(i => Math.Sin(i))];
        double[] atX = Gradient(x);
        Graph pattern =
            Graph.FromEdges(Size, Enumerable.Range(1, Size - 1).SelectMany(i => new[] { (i, 0), (i, i - 1) }));

        ColoringProblem problem = ColoringProblem.Star(pattern);
        var recovery = new Recovery(problem, GraphColoring.Solve(problem).Colors);

        double[] products = new double[recovery.ColumnSeedCount * Size];
        for (int seed = 0; seed < recovery.ColumnSeedCount; seed++)
        {
            double[] moved = Gradient([.. x.Select((xj, j) => recovery.ColumnSeeds[j] == seed ? xj + Step : xj)]);
            for (int row = 0; row < Size; row++)
                products[seed * Size + row] = (moved[row] - atX[row]) / Step;
        }

        double[] values = new double[recovery.EntryCount];
        recovery.Recover(products, rowProducts: [], values);

        double worst = 0;
        for (int row = 0; row < Size; row++)
        {
            for (int entry = recovery.RowStarts[row]; entry < recovery.RowStarts[row + 1]; entry++)
                worst = Math.Max(worst, Math.Abs(values[entry] - Exact(x, row, recovery.Columns[entry])));
        }

        Console.WriteLine($"{recovery.ColumnSeedCount} gradients in place of {Size}, for {values.Length} entries.");
        Console.WriteLine($"It matches the exact Hessian: {worst < 1e-4}");
    }

    private static double[] Gradient(double[] x)
    {
        double[] gradient = new double[Size];
        for (int i = 1; i < Size; i++)
        {
            gradient[i] += Math.Exp(x[i]) + 2 * x[0] * x[i] + x[i - 1];
            gradient[i - 1] += x[i];
            gradient[0] += x[i] * x[i];
        }

        return gradient;
    }

    private static double Exact(double[] x, int row, int column)
    {
        int low = Math.Min(row, column);
        int high = Math.Max(row, column);
        if (low == high)
            return low == 0 ? 0 : Math.Exp(x[low]) + 2 * x[0];
        return (low == 0 ? 2 * x[high] : 0) + (high == low + 1 ? 1 : 0);
    }
}
