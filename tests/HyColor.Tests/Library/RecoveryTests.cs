namespace HyColor.Tests.Library;

public class RecoveryTests
{
    private static readonly ColoringOptions Brief = new() { WorkLimit = 1_000_000, Threads = 1 };

    [Theory]
    [InlineData(ProblemKind.Columns, 0)]
    [InlineData(ProblemKind.Rows, 0)]
    [InlineData(ProblemKind.Star, 0)]
    [InlineData(ProblemKind.Bidirectional, 0)]
    [InlineData(ProblemKind.Acyclic, 1e-11)]
    public void ARandomMatrixComesBackFromItsProducts(ProblemKind kind, double tolerance)
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var matrix = new SmallMatrix(kind, seed, largestSide: seed < 50 ? 6 : 60);
            ColoringResult result = GraphColoring.Solve(matrix.Problem, Brief);

            // The numbers of the colors must not matter.
            int[] renamed = [.. result.Colors.Select(color => color < 0 ? -5 : 9999 - 7 * color)];
            var recovery = new Recovery(matrix.Problem, renamed);
            Assert.Equal(result.ColorCount, recovery.ColumnSeedCount + recovery.RowSeedCount);
            double[] columnProducts = new double[recovery.ColumnSeedCount * matrix.RowCount];
            double[] rowProducts = new double[recovery.RowSeedCount * matrix.ColumnCount];
            foreach ((int row, int column) in matrix.Entries)
            {
                if (recovery.ColumnSeeds[column] is >= 0 and int columnSeed)
                    columnProducts[columnSeed * matrix.RowCount + row] += matrix.Values[row, column];
                if (recovery.RowSeeds[row] is >= 0 and int rowSeed)
                    rowProducts[rowSeed * matrix.ColumnCount + column] += matrix.Values[row, column];
            }

            double[] values = new double[matrix.Entries.Count()];
            recovery.Recover(columnProducts, rowProducts, values);
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            recovery.Recover(columnProducts, rowProducts, values);
            Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());
            foreach ((int entry, (int row, int column)) in matrix.Entries.Index())
            {
                Assert.InRange(entry, recovery.RowStarts[row], recovery.RowStarts[row + 1] - 1);
                Assert.Equal(column, recovery.Columns[entry]);
                Assert.Equal(matrix.Values[row, column], values[entry], tolerance);
            }
        }
    }

    [Fact]
    public void WhatCannotBeRecoveredIsRefusedWithItsCause()
    {
        Graph path = Graph.FromEdges(4, [(0, 1), (1, 2), (2, 3)]);
        Refuses("determines no matrix", () => _ = new Recovery(path, [0, 1, 0, 1]));
        Refuses("only two colors", () => _ = new Recovery(ColoringProblem.Star(path), [0, 1, 0, 1]));
        Refuses("0 colors for 4 items", () => _ = new Recovery(ColoringProblem.Star(path), []));

        var recovery = new Recovery(ColoringProblem.Acyclic(path), [0, 1, 0, 1]);
        double[] values = new double[10];
        Refuses("2 of 4 values each", () => recovery.Recover(new double[7], [], values));
        Refuses("row products must be 0", () => recovery.Recover(new double[8], new double[4], values));
        Refuses("has 10 entries", () => recovery.Recover(new double[8], [], new double[6]));
        Refuses("share their memory", () => recovery.Recover(values.AsSpan(0, 8), [], values));

        static void Refuses(string cause, Action call) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(call).Message);
    }
}
