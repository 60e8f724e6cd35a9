using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>What the rows of a table are.</summary>
internal enum Shape
{
    /// <summary>Each row is an edge: <c>Harp,Clay,4</c>.</summary>
    Pairs,

    /// <summary>Each row names a vertex and then its neighbors: <c>Alder,Birch,Cedar</c>.</summary>
    Neighbors,

    /// <summary>An adjacency matrix, with the same names along both edges or with none.</summary>
    Square,

    /// <summary>Each row names a group and one of its items: <c>P01,Harp</c>.</summary>
    Memberships,

    /// <summary>Each row names a group and then its items: <c>P01,Harp,Clay</c>.</summary>
    LabelledGroups,

    /// <summary>Each row lists items that all conflict: <c>Harp,Clay,Maps</c>.</summary>
    Groups,

    /// <summary>Each column is a class list: an item's name, and below it those who take it.</summary>
    ColumnLists,

    /// <summary>Rows are groups and columns are items, and a mark in a cell makes a member.</summary>
    CrossTable,
}

/// <summary>
/// Plain data that says how to read a table. Options state one and inference proposes them, so readers never guess.
/// </summary>
/// <param name="Shape">What the rows are.</param>
/// <param name="Frame">The table.</param>
/// <param name="Columns">
/// The columns of the file in the order of the shape. A matrix has first that of its labels, or -1 if it has none.
/// </param>
internal sealed record TableLayout(Shape Shape, Frame Frame, int[] Columns)
{
    /// <summary>For the shapes that list names: those columns with a name in each cell, and without padding.</summary>
    public Table? Lists { get; init; }

    /// <summary>Whether the label of a row is the item, and what the row lists or marks are its groups.</summary>
    public bool IsTurned { get; init; }

    /// <summary>Whether options or titles say that the rows are pairs, so that the data need not show it.</summary>
    public bool IsStated { get; init; }

    /// <summary>The column of the weights of pairs, or -1.</summary>
    public int Weight { get; init; } = -1;

    /// <summary>The column in which a 0 or a no takes back the pair or the membership of its row, or -1.</summary>
    public int Switch { get; init; } = -1;

    public Table Body => Frame.Body;

    public GraphFormat Format => Shape switch
    {
        Shape.Pairs or Shape.Square => Body.Separator == CsvRow.Blanks ? GraphFormat.EdgeList : GraphFormat.Csv,
        Shape.Neighbors => GraphFormat.AdjacencyList,
        Shape.Memberships => GraphFormat.Memberships,
        Shape.CrossTable => GraphFormat.Incidence,
        _ => GraphFormat.Groups,
    };

    public static TableLayout OfPairs(Frame frame, int source, int target) => new(Shape.Pairs, frame, [source, target]);

    /// <summary>A layout of rows that list names. The titles turn <c>Exam,Student 1,Student 2</c> round.</summary>
    public static TableLayout OfLists(Shape shape, Frame frame, Table rows) => new(shape, frame, rows.FileColumns())
    {
        Lists = Tidying.Unpadded(rows, firstColumn: shape == Shape.Groups ? 0 : 1),
        IsTurned = shape == Shape.LabelledGroups && HeaderWords.RoleOf(rows.Title(0)) == Role.Item
            && HeaderWords.IsShared(rows.Title(1)),
    };
}
