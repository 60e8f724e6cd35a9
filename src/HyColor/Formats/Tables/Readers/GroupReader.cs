using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Model;

namespace HyColor.Formats.Tables;

/// <summary>
/// Reads every shape that puts items in groups. Each row links its label to what it lists or marks, and the layout says
/// which side of a link is the item. Items conflict when they share a group, and the links are a matrix too.
/// </summary>
internal sealed class GroupReader(TableReader table)
{
    private readonly TextInput input = table.Input;
    private readonly TableLayout layout = table.Layout;
    private readonly GroupList list = new(table.Input, table.Layout.Body.Pool);

    private bool HasLabels => layout.Shape is not (Shape.Groups or Shape.ColumnLists) && layout.Columns[0] >= 0;

    private string LabelTitle => HasLabels ? layout.Body.Title(layout.Columns[0]) : "";

    private string ListTitle => layout.Shape switch
    {
        Shape.Memberships => layout.Body.Title(layout.Columns[1]),
        Shape.Groups or Shape.LabelledGroups => HeaderWords.NounOf(layout.Lists!.Title(HasLabels ? 1 : 0))?.One ?? "",
        _ => "",
    };

    private string ItemTitle => layout.IsTurned ? LabelTitle : ListTitle;

    private string GroupTitle => layout.IsTurned ? ListTitle : LabelTitle;

    public Graph ReadGraph()
    {
        Fill();
        bool isUntitled =
            layout.Shape == Shape.LabelledGroups && HeaderWords.NounOf(LabelTitle) is null && ListTitle == "";
        if (isUntitled && list.GroupCount < list.ItemCount)
            input.Warn("The listed names are colored. To color the labels of the rows, use problem=rows.");
        string meaning = $"{Items()}, which conflict when they share one of {Groups()}";
        GraphDraft draft = new(input, table.Format) { Reading = Sentence(meaning), Wording = WordingOr(Wording.Plain) };
        return list.ToGraph(draft);
    }

    public SparsePattern ReadPattern()
    {
        Fill();
        string meaning = $"a matrix whose rows are {Groups()} and whose columns are {Items()}";
        return list.ToPattern(table.Format, Sentence(meaning), WordingOr(new(new Noun("column"), new Noun("row"))));
    }

    private static string Counted(int count, string title, string plain) => title == ""
        ? Message.Count(count, plain)
        : $"{Message.Count(count, "value")} of {Message.Quoted(title)[1..^1]}";

    private string Items() => Counted(list.ItemCount, ItemTitle, "item");

    private string Groups() => Counted(list.GroupCount, GroupTitle, "group");

    private Wording WordingOr(Wording plain) =>
        new(HeaderWords.NounOf(ItemTitle) ?? plain.Item, HeaderWords.NounOf(GroupTitle) ?? plain.Group);

    private string Sentence(string meaning) => table.Sentence(layout.Body.RowCount, layout.Shape switch
    {
        Shape.Memberships when layout.Switch >= 0 =>
            $"memberships where column {layout.Frame.NameOf(layout.Switch)} is not blank, 0 or no",
        Shape.Memberships => "memberships",
        Shape.LabelledGroups when LabelTitle == "" =>
            $"groups with a label in column {layout.Frame.NameOf(layout.Columns[0])}",
        Shape.ColumnLists => "a list in each column",
        Shape.CrossTable => $"a cross table whose {(layout.IsTurned ? "rows" : "columns")} are the items",
        _ => "groups",
    } + $": {meaning}");

    private void Fill()
    {
        if (layout.Shape == Shape.Memberships)
            AddMemberships();
        else if (layout.Shape == Shape.CrossTable)
            AddMarks();
        else
            AddLists();
        if (HasLabels && layout.Shape != Shape.Memberships && !layout.Body.Column(layout.Columns[0]).IsUnique)
            input.Warn($"Rows with the same name in column {layout.Frame.NameOf(layout.Columns[0])} were read as one.");
    }

    private void AddMemberships()
    {
        Table body = layout.Body;
        int loose = 0;
        for (int row = 0; row < body.RowCount; row++)
        {
            input.Line = body.Line(row);
            int label = body[row, layout.Columns[0]], name = body[row, layout.Columns[1]];
            bool hasItem = name != Table.Blank && (!body.Pool.IsPlaceholder(name) || body.Pool.Text(name) == "NA");
            int group = label == Table.Blank ? -1 : list.Group(label), item = hasItem ? list.Item(name) : -1;
            if (group < 0 || item < 0)
                loose += name == Table.Blank ? 0 : 1;
            else if (layout.Switch < 0 || body.Pool.IsSet(body[row, layout.Switch]))
                list.Add(group, item);
        }

        if (loose > 0)
            input.Warn($"No conflict comes from {Message.Count(loose, "row")} without a group or without an item.");
    }

    private void AddLists()
    {
        Table rows = layout.Lists!;
        int first = layout.Shape == Shape.Groups ? 0 : 1;
        for (int row = 0; row < rows.RowCount; row++)
        {
            int own = AddLabel(rows[row, first - 1], rows.Line(row));
            foreach (int cell in rows[row][first..])
            {
                if (cell != Table.Blank)
                    Link(own, AddListed(cell));
            }
        }
    }

    private void AddMarks()
    {
        Table body = layout.Body;
        int[] marks = layout.Columns[1..];
        input.Line = layout.Frame.HeaderLine;
        for (int i = 0; i < marks.Length; i++)
        {
            int title = layout.Frame.HeaderCell(marks[i]);
            if (title == Table.Blank && layout.Frame.HeaderLine > 0 && !layout.IsTurned)
                throw input.Fault($"Column {marks[i] + 1} has marks, but no name.");
            if ((layout.Frame.HeaderLine == 0 ? list.NumberedItem(i + 1) : AddListed(title)) != i)
                throw input.Fault($"Two columns of the table are named {body.Pool[title]}.");
        }

        for (int row = 0; row < body.RowCount; row++)
        {
            int own = AddLabel(body[row, layout.Columns[0]], body.Line(row));
            for (int i = 0; i < marks.Length; i++)
            {
                if (body.Pool.IsSet(body[row, marks[i]]))
                    Link(own, i);
            }
        }
    }

    private int AddLabel(int cell, long line)
    {
        input.Line = line;
        if (!layout.IsTurned)
            return list.Group(cell);
        return cell == Table.Blank ? throw table.NameIsMissing() : list.Item(cell);
    }

    private int AddListed(int cell) => layout.IsTurned ? list.Group(cell) : list.Item(cell);

    private void Link(int label, int listed) =>
        list.Add(layout.IsTurned ? listed : label, layout.IsTurned ? label : listed);
}
