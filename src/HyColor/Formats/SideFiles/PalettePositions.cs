using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>A palette's column of positions: whole numbers that ascend, between which distance is measured.</summary>
internal static class PalettePositions
{
    /// <summary>The column that has them, or -1.</summary>
    public static int ColumnIn(string[] titles) =>
        Array.FindIndex(titles, title => HeaderWords.Words(title) is ["position" or "positions"]);

    /// <summary>The position of the last of some colors, from its row.</summary>
    public static int Read(TextInput input, SideRow row, int column, List<PaletteColor> colors)
    {
        string cell = row[column];
        if (cell == "")
            throw input.FaultAt(row.Line, "The position is missing. Each color needs one.");
        if (WholeNumber(cell) is not int position)
            throw input.FaultAt(row.Line, $"{cell.AsSpan()} is no position. A position is a whole number.");
        return colors is [.., { Position: int previous }, _] && position <= previous
            ? throw input.FaultAt(row.Line, $"Positions must ascend, and {position} comes after {previous}.")
            : position;
    }

    /// <summary>Channels that are called 1, 6 and 11 still lie 1 apart, which few would expect.</summary>
    public static void WarnOfNumbers(TextInput input, List<PaletteColor> colors)
    {
        List<int?> numbers = colors.ConvertAll(color => WholeNumber(color.Name));
        if (!numbers.Contains(null) && numbers.Zip(numbers.Skip(1)).Any(pair => pair.Second != pair.First + 1))
            input.Warn($"{input.Name} has no column 'position', so its colors lie 1 apart, whatever their names.");
    }

    private static int? WholeNumber(string cell) =>
        SpreadsheetNumber.Parse(cell, decimalMark: null) is >= int.MinValue and <= int.MaxValue and double number
        && double.IsInteger(number)
            ? (int)number
            : null;
}
