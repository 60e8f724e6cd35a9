using System.Globalization;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>
/// Turns rows of pairs into edges. They come from the table if that is whole, and else straight from the file, of which
/// the table is only the start.
/// </summary>
internal sealed class PairReader
{
    /// <summary>In a list with fewer rows below the first, small ids match the counts by chance.</summary>
    private const int FewRows = 3;

    private readonly TableReader table;
    private readonly TextInput input;
    private readonly Table head;
    private readonly bool isBipartite;
    private long doubtfulRows;
    private long firstDoubtfulLine;

    public PairReader(TableReader table)
    {
        this.table = table;
        input = table.Input;
        head = Layout.Body;
        isBipartite = IsBipartite(head);
        Names = new(input);
        Draft = table.NewDraft(HeaderWords.NounOf(head.Title(Source)) == HeaderWords.NounOf(head.Title(Target))
            ? Source : -1);
        UsualWidth = HasHeader ? head.Header.Length : Math.Max(head.Width, head.Header.Length);
    }

    public TableLayout Layout => table.Layout;

    public int Source => Layout.Columns[0];

    public int Target => Layout.Columns[1];

    public GraphDraft Draft { get; }

    public NameTable Names { get; }

    /// <summary>The rows that were read.</summary>
    public long Rows { get; set; }

    /// <summary>A row with more cells is a surprise. After the first, none is.</summary>
    public int UsualWidth { get; private set; }

    /// <summary>Whether a row with two names is an edge between just these, with nothing more to do.</summary>
    public bool HasPlainRows => !isBipartite && !(Draft.KeepsListing && Layout.Weight >= 0);

    private bool HasHeader => Layout.Frame.HeaderLine > 0;

    /// <summary>In a KONECT <c>bip</c> file, the two columns number different sets.</summary>
    public static bool IsBipartite(Table table) =>
        table.Comments is [var kind, ..] && Split(kind) is ["bip", ..] and { Length: <= 3 };

    /// <summary>The number in a cell, or in the {'weight': 2} that NetworkX writes; or null.</summary>
    public static double? Weight(ReadOnlySpan<byte> cell, byte separator)
    {
        if (TextBytes.IsWhole(cell, out long whole))
            return whole;
        if (cell is [(byte)'{', ..] && cell.IndexOf("weight"u8) is > 0 and int key
            && cell[key..].IndexOf((byte)':') is > 0 and int colon)
        {
            cell = cell[(key + colon + 1)..];
            cell = TextBytes.Trim(cell[..Math.Max(0, cell.IndexOfAny(",}"u8))]);
        }

        return cell.IsEmpty
            ? null
            : SpreadsheetNumber.Parse(TextBytes.Decode(cell), SpreadsheetNumber.MarkBeside(separator));
    }

    public Graph Read()
    {
        for (int row = 0; row < head.RowCount && head.IsWhole; row++)
            Add(head[row], head.Pool.Cells, head.Line(row));
        if (!head.IsWhole)
            PairStream.Read(input, this);

        Frame frame = Layout.Frame;
        string condition = Layout.Switch < 0 ? "" : $" unless column {frame.NameOf(Layout.Switch)} says no";
        string weight = Layout.Weight < 0 ? "" : $", and column {frame.NameOf(Layout.Weight)} is its weight";
        string ends = $"columns {frame.NameOf(Source)} and {frame.NameOf(Target)} are the ends of an edge";
        Draft.Reading = table.Sentence(Rows, $"pairs: {ends}{condition}{weight}");
        long listed = Draft.Edges.Count + Draft.Edges.LoopCount;
        Graph graph = Draft.Build(Names);
        WarnOfDoubts(graph, listed);
        return graph;
    }

    /// <summary>Adds any one row.</summary>
    public void Add(ReadOnlySpan<int> row, CellTable cells, long line)
    {
        // People line columns up with several tabs.
        int target = Target;
        while (!HasHeader && head.Separator == '\t' && !Layout.IsStated && target < row.Length
            && row[target] == Table.Blank)
            target++;
        int one = At(row, Source), other = At(row, target);
        if (IsTitle(cells[one], Source) && IsTitle(cells[other], Target))
            return;

        long lineBefore = input.Line;
        input.Line = line;
        Rows++;
        if (row.Length > UsualWidth)
            NoteWideRow(line, row.Length);
        int u = Vertex(cells, one, "L"), v = Vertex(cells, other, "R");
        ReadOnlySpan<byte> weight = Draft.KeepsListing ? cells[At(row, Layout.Weight)] : [];
        if (u < 0 || v < 0)
            NoteLone(cells[u < 0 ? other : one], row.Length);
        else if (Layout.Switch < 0 || head.Pool.IsSet(At(row, Layout.Switch)))
            Draft.Add(u, v, Weight(weight, head.Separator)
                ?? (weight is [(byte)'{', ..] ? null : Draft.Weight(weight)));
        input.Line = lineBefore;
    }

    /// <summary>Whether a cell may start a row that is no edge: a repeated header, or totals.</summary>
    public bool IsSpecial(ReadOnlySpan<byte> cell) =>
        IsTitle(cell, Source) || HeaderWords.MayBeTotal(cell) && HeaderWords.IsTotal(TextBytes.Decode(cell));

    private static int At(ReadOnlySpan<int> row, int column) =>
        (uint)column < (uint)row.Length ? row[column] : Table.Blank;

    private static string[] Split(string text) =>
        text.Split([' ', '\t', ':', ','], StringSplitOptions.RemoveEmptyEntries);

    private static long Whole(string word) =>
        long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : -1;

    private bool IsTitle(ReadOnlySpan<byte> cell, int column) =>
        HasHeader && cell.SequenceEqual(head.Pool[Layout.Frame.HeaderCell(column)]);

    private int Vertex(CellTable cells, int cell, string side)
    {
        if (cell == Table.Blank)
            return -1;
        return isBipartite ? Names.Add(side + TextBytes.Decode(cells[cell])) : Names.Add(cells, cell);
    }

    /// <summary>A row with one name is an isolated vertex, but it may be a title or have another separator.</summary>
    private void NoteLone(ReadOnlySpan<byte> name, int width)
    {
        bool standsAlone = width == 1 || !HasHeader && Names.Count == 1;
        bool maySplit = name.ContainsAny("\t,;|"u8) || name.Contains((byte)' ') && !(HasHeader && NamesHaveSpaces());
        if (head.Separator != CsvRow.Blanks && !name.IsEmpty && !(standsAlone && maySplit))
            return;
        firstDoubtfulLine = doubtfulRows == 0 ? input.Line : firstDoubtfulLine;
        doubtfulRows++;

        bool NamesHaveSpaces() =>
            head.Slice(0, HeaderSearch.SampleRows).AnyRow(row => head.Pool[head[row, Target]].Contains((byte)' '));
    }

    private void NoteWideRow(long line, int width)
    {
        UsualWidth = int.MaxValue;
        if (HasHeader)
        {
            input.Warn($"Line {line} has more cells than the header, and later ones may too. "
                + $"A name that contains the separator needs quotes.");
        }
        else if (Layout.IsStated || !head.Column(Source).IsUnique)
        {
            input.Warn($"Line {line} has more cells than those above, and later ones may too. They were not read.");
        }
        else
        {
            const string Cause = "This row has more cells than all above it.";
            Fit asPairs = new(Layout, Support.Lists, Cause) { Line = line };
            TableLayout lists = new(Shape.Neighbors, Layout.Frame, [.. Enumerable.Range(Source, width - Source)]);
            throw Offers.Question(input, new([asPairs with { Layout = lists }, asPairs]));
        }
    }

    private void WarnOfDoubts(Graph graph, long listed)
    {
        if (doubtfulRows > 0)
        {
            input.Warn($"Found one name and no edge in {Message.Count(doubtfulRows, "row")}, first on line "
                + $"{firstDoubtfulLine}. It was read as a vertex. Is it a title, or is a name missing?");
        }
        else if (listed == 0)
        {
            input.Warn("The file lists no edges.");
        }

        if (DeclaredInComments() is var declared && listed < declared)
            input.Warn($"A comment declares {declared} edges, but the file lists only {listed}. Is it cut short?");
        bool isComplete = graph.VertexCount > 3 && graph.EdgeCount == graph.VertexCount * (graph.VertexCount - 1L) / 2;
        int next = Math.Max(Source, Target) + 1;
        if (isComplete && Layout.Switch < 0 && SideColumns.SaysYesOrNo(head, next))
        {
            input.Warn($"All pairs are listed, and those with 0 or no in column {Layout.Frame.NameOf(next)} were read "
                + $"as edges too. If they are none, call that column 'conflict'.");
        }

        if (!HasHeader && !isBipartite && listed > 1)
            CheckFirstRow(graph, listed - 1);
    }

    /// <summary>The edge count in SNAP's "Nodes: n Edges: m", or in KONECT's second line "m n n"; or else -1.</summary>
    private long DeclaredInComments()
    {
        List<string[]> comments = head.Comments.ConvertAll(Split);
        if (comments is [["sym" or "asym" or "bip", ..], [var edges, _, ..], ..])
            return Whole(edges);
        return comments.Find(words => words is ["Nodes", _, "Edges", _]) is { } sizes ? Whole(sizes[^1]) : -1;
    }

    /// <summary>Warns of a first row that was kept as an edge, but looks like counts or a header.</summary>
    private void CheckFirstRow(Graph graph, long otherRows)
    {
        string one = head.Text(0, Source), other = head.Text(0, Target);
        int[] ends = [graph.IndexOf(one), graph.IndexOf(other)];
        int onlyThere = ends.Distinct().Count(v => v >= 0 && graph.Adjacency.Degree(v) == 1);
        long a = Whole(one), b = Whole(other);

        // Spaced text seldom has a header, and in a matching every row has names of its own.
        bool mayHaveHeader = head.Separator != CsvRow.Blanks || graph.VertexCount <= otherRows + 3;
        bool isShort = otherRows < FewRows;

        // A few pairs of letters or codes are an example, which has no titles.
        bool mayBeTitles = a < 0 && b < 0 && (!isShort || IsWord(one) && IsWord(other));
        if (!isShort && head[0].Length == 2 && (AreCounts(a, b) || AreCounts(b, a)))
        {
            input.Warn($"Line {head.Line(0)} matches the counts of vertices and edges, but was kept as an edge. "
                + $"If it is no edge, start it with #.");
        }
        else if (onlyThere == 2 && mayBeTitles && mayHaveHeader)
        {
            input.Warn($"Line {head.Line(0)} was kept as an edge. A header should say Source and Target.");
        }

        static bool IsWord(string name) => name.Length > 1 && !name.Any(char.IsAsciiDigit);

        bool AreCounts(long vertices, long edges) => (edges == otherRows || edges == graph.EdgeCount - 1)
            && vertices >= graph.VertexCount - onlyThere && vertices <= 2L * graph.VertexCount;
    }
}
