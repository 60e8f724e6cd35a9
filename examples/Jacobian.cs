using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Storage;

namespace HyColor.Examples;

/// <summary>
/// A sparse Jacobian by finite differences. Columns of one color share no row, so one evaluation measures them all.
/// </summary>
internal static class Jacobian
{
    private const int Side = 20, Size = Side * Side;
    private const double Step = 1e-7;

    public static void Run()
    {
        // f(x) = Lx + exp(x), where L is the five-point Laplacian of a square grid. Its Jacobian has L's pattern.
        Matrix<double> laplacian = Matrix<double>.Build.Sparse(Size, Size, (i, j) =>
            (Math.Abs(i / Side - j / Side) + Math.Abs(i % Side - j % Side)) switch { 0 => 4, 1 => -1, _ => 0 });
        Vector<double> x = Vector<double>.Build.Dense(Size, i => Math.Sin(i)), atX = F(x);

        var csr = (SparseCompressedRowMatrixStorage<double>)laplacian.Storage;
        SparsePattern pattern = SparsePattern.FromCsr(csr.ColumnCount, csr.RowPointers, csr.ColumnIndices);
        ColoringResult result = GraphColoring.Solve(ColoringProblem.Columns(pattern));

        Vector<double>[] slopes = [.. result.Classes.Select(SlopeAlong)];
        Matrix<double> sparse = laplacian.MapIndexed((i, j, entry) => entry == 0 ? 0 : slopes[result.Colors[j]][i]);
        Matrix<double> dense =
            Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, Size).Select(j => SlopeAlong([j])));

        Console.WriteLine($"{result.ColorCount} evaluations in place of {Size}: {Size - result.ColorCount} saved.");
        Console.WriteLine($"It matches the dense Jacobian: {(dense - sparse).InfinityNorm() < 1e-9}");

        Vector<double> F(Vector<double> point) => laplacian * point + point.PointwiseExp();

        Vector<double> SlopeAlong(IReadOnlyList<int> columns)
        {
            Vector<double> moved = x.Clone();
            foreach (int column in columns)
                moved[column] += Step;
            return (F(moved) - atX) / Step;
        }
    }
}
