namespace HyColor.Native;

/// <summary>Gives the seeds of a colored matrix of derivatives, and its values from the products with them.</summary>
internal static class Recovering
{
    public static Reply Prepare(Request request)
    {
        var recovery = new Recovery(request.Required<Posed>("problem").Problem, request.Required<int[]>("coloring"));
        return new Reply
        {
            Product = recovery,
            ["row_count"] = recovery.RowCount,
            ["column_count"] = recovery.ColumnCount,
            ["offsets"] = recovery.RowStarts.ToArray(),
            ["indices"] = recovery.Columns.ToArray(),
            ["column_seed_count"] = recovery.ColumnSeedCount,
            ["column_seeds"] = recovery.ColumnSeeds.ToArray(),
            ["row_seed_count"] = recovery.RowSeedCount,
            ["row_seeds"] = recovery.RowSeeds.ToArray(),
        };
    }

    public static Reply Recover(Request request)
    {
        Recovery recovery = request.Required<Recovery>("recovery");
        double[] values = new double[recovery.EntryCount];
        double[]? columnProducts = request.Optional<double[]>("column_products");
        double[]? rowProducts = request.Optional<double[]>("row_products");
        recovery.Recover(columnProducts, rowProducts, values);
        return new Reply { ["values"] = values };
    }
}
