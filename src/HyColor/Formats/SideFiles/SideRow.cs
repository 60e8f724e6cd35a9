using HyColor.Formats.Tables;

namespace HyColor.Formats.SideFiles;

/// <summary>A row of a side file.</summary>
internal readonly record struct SideRow(Table Table, int Index)
{
    public int Width => Table[Index].Length;

    public long Line => Table.Line(Index);

    public bool IsLone => Table.IsLone(Index);

    public bool IsAboveGap => Table.IsAboveGap(Index);

    /// <summary>A cell, which is empty where the row has none.</summary>
    public string this[int column] => Table[Index, column] == Table.Blank ? "" : Table.Text(Index, column);

    public string[] Cells => Table.Texts(Index);

    /// <summary>The first cell that is filled.</summary>
    public string Opening => Table.Pool.Text(Table.Opening(Index));

    public bool LooksLikeComment => Opening is ['#' or '%', ..];
}
