using HyColor.Formats.Text;
using HyColor.Formats.Writers;

namespace HyColor.Formats.SideFiles;

/// <summary>Finds the items that the cells of a side file name, however a spreadsheet has spelled them.</summary>
internal sealed class ItemCells(TextInput input, ColoringProblem problem)
{
    public ColoringProblem Problem => problem;

    /// <summary>An edge is named by its two ends.</summary>
    public int CellsPerItem => problem.Items.HasEdgeItems ? 2 : 1;

    public bool IsName(string cell) => cell != "" && IsKnown(NameIn(cell));

    /// <summary>Whether any cell of the row is one of the input's names.</summary>
    public bool AreIn(SideRow row) => Array.Exists(row.Cells, IsName);

    /// <summary>What some cells of a row say. The target is empty where the item is no edge.</summary>
    public SideEntry EntryOf(SideRow row, string source, string target, string value = "") =>
        new(NameIn(source), target == "" ? null : NameIn(target), value, row.Line);

    /// <summary>The item of an entry, which must have one.</summary>
    public int Find(SideEntry entry) => entry.FindIn(problem) is >= 0 and int item ? item : throw Absence(entry);

    public InputException Absence(SideEntry entry) => input.FaultAt(entry.Line, entry.AbsenceFrom(problem));

    private bool IsKnown(string name) => problem.Names.FindLeniently(name) >= 0;

    /// <summary>
    /// The name without a guard against formulas. A workbook needs none, and a person may have typed a name that only
    /// looks guarded.
    /// </summary>
    private string NameIn(string cell)
    {
        cell = input.Spelling?.Known(cell, IsKnown) ?? cell;

        // Text from a web page has no-break spaces, which no message could show.
        if (cell.Contains('\u00A0') && !IsKnown(cell) && IsKnown(cell.Replace('\u00A0', ' ')))
            cell = cell.Replace('\u00A0', ' ');
        ReadOnlySpan<char> name = FormulaGuard.Undo(cell);
        bool isTyped = name.Length == cell.Length
            || (input.Workbook is not null || problem.Names.Find(name) < 0) && problem.Names.Find(cell) >= 0;
        return isTyped ? cell : name.ToString();
    }
}
