using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>
/// Reads pairs from a large file without keeping its rows. Plain rows take a fast path, for numbers or
/// for names. All others come here, one by one and in their place.
/// </summary>
internal sealed class PairStream(TextInput input, PairReader list)
{
    private readonly CsvRow row = new(input, list.Layout.Body.Separator);
    private readonly List<int> ids = [];
    private bool warnedOfComments;

    /// <summary>Whether no further rows could turn the start of a file into another shape than these pairs.</summary>
    public static bool IsSettled(TableLayout layout)
    {
        if (layout is not { Shape: Shape.Pairs, Switch: < 0, Frame.IsRewritten: false })
            return false;
        Table head = layout.Body;
        Column one = head.Column(layout.Columns[0]), other = head.Column(layout.Columns[1]);
        if (layout.IsStated)
            return head.Width < head.RowCount;
        if (head.Width <= other.Index + 1)
            return layout.Frame.HeaderLine == 0 && head.IsNumeric(0) || !one.IsApartFrom(other);
        if (!one.IsUnique && !one.IsApartFrom(other))
            return true;

        // A name in a list of equal rows recurs no more often than a row is long, and is as large as the others.
        Column third = head.Column(other.Index + 1);
        return third.IsNumeric && (!third.IsWhole || third.Filled > 2L * head.Width * third.Distinct
            || Highest(third) / 16 > Math.Max(Highest(one), Highest(other)));

        long Highest(Column column) =>
            Enumerable.Range(0, head.RowCount).Max(row => head.Pool.WholeValue(head[row, column.Index]));
    }

    public static void Read(TextInput input, PairReader list)
    {
        Table head = list.Layout.Body;
        var stream = new PairStream(input, list);
        input.SkipToLine(list.Layout.Frame.FirstLine);
        if (list is { Source: 0, Target: 1, HasPlainRows: true } && head.Column(0).IsWhole && head.Column(1).IsWhole)
            new Numbers(input, stream, list).Read();
        else
            new Names(input, stream, list).Read();
        stream.row.RequireClosed();
    }

    private void ReadLine(ReadOnlySpan<byte> line, CellTable cells)
    {
        if (row.IsComment(line))
        {
            if (row.MayBeRow(line) && list.Rows > 0 && !warnedOfComments)
                TextTable.WarnOfComment(input, input.Line);
            warnedOfComments |= row.MayBeRow(line) && list.Rows > 0;
        }
        else if (row.Add(line) && !IsTotal())
        {
            ids.Clear();
            for (int column = 0; column < row.Count; column++)
            {
                bool isUsed = column <= Math.Max(list.Source, list.Target) || column == list.Layout.Weight
                    || row[list.Target].IsEmpty;
                ids.Add(isUsed ? cells.Add(row[column]) : Table.Blank);
            }

            list.Add(CollectionsMarshal.AsSpan(ids), cells, row.Line);
        }
    }

    /// <summary>A total has a number where a name should be, or a word where only numbers were.</summary>
    private bool IsTotal()
    {
        Table head = list.Layout.Body;
        if (row.Count < 2 || !HeaderWords.MayBeTotal(row[0]) || !HeaderWords.IsTotal(row.Text(0))
            || !row[list.Target].IsEmpty && !head.Column(0).IsNumeric && !HasNoNumbers(head))
        {
            return false;
        }

        for (int column = 1; column < row.Count; column++)
        {
            if (!row[column].IsEmpty && !TextBytes.IsNumber(row[column], out _))
                return false;
        }

        list.Layout.Frame.TotalRows++;
        return true;

        bool HasNoNumbers(Table rows) => rows.AllRows(each => !rows.Pool.IsNumber(rows[each, list.Target]));
    }

    private sealed class Numbers : NumberLineReader
    {
        private readonly PairStream stream;
        private readonly PairReader list;
        private readonly PairScanner scanner;
        private readonly CellTable cells = new();
        private readonly byte separator;

        /// <summary>The fewest gaps in a line at the start of the file, and the most cells.</summary>
        private readonly (int Gaps, int Cells) usual = (int.MaxValue, 0);

        public Numbers(TextInput input, PairStream stream, PairReader list)
            : base(input)
        {
            this.stream = stream;
            this.list = list;
            separator = stream.row.Separator;
            scanner = new(0, separator, Digits.AreWorthIt(input));
            ReadOnlySpan<byte> head = input.PeekLines(out _);
            while (TextBytes.TakeDataLine(ref head) is { IsEmpty: false } line)
            {
                usual.Gaps = Math.Min(usual.Gaps, Math.Max(1, Gaps(line)));
                usual.Cells = Math.Max(usual.Cells, Cells(line));
            }
        }

        protected override bool TakesNumbers => !stream.row.IsOpen;

        public void Read() => ReadAllLines();

        /// <summary>The scanner skips what follows two numbers, so a count of gaps looks out for a wider row.</summary>
        protected override Scanned Scan(ReadOnlySpan<byte> text, Span<long> numbers)
        {
            Scanned scanned = scanner.Scan(text, numbers);
            ReadOnlySpan<byte> rest = text[..scanned.Bytes];
            if (list.UsualWidth == int.MaxValue || Gaps(rest) <= (long)usual.Gaps * scanned.Lines)
                return scanned;
            for (int lines = 0; !rest.IsEmpty; lines++)
            {
                int start = scanned.Bytes - rest.Length;
                if (TextBytes.TakeLine(ref rest) is var line && Gaps(line) >= usual.Cells && Cells(line) > usual.Cells)
                    return new(start, lines, 2 * lines);
            }

            return scanned;
        }

        protected override void Take(Span<long> numbers)
        {
            // Looking up comes first and alone, so that its cache misses overlap.
            list.Names.AddAll(numbers);
            list.Draft.AddPairs(numbers, list.Names.Count, list.Names.Count);
            list.Rows += numbers.Length / 2;
        }

        protected override void ReadLine(ReadOnlySpan<byte> line) => stream.ReadLine(line, cells);

        private int Gaps(ReadOnlySpan<byte> text) =>
            text.Count(separator) + (separator == CsvRow.Blanks ? text.Count((byte)'\t') : 0);

        private int Cells(ReadOnlySpan<byte> line) =>
            separator == CsvRow.Blanks ? TextBytes.CountWords(line) : line.TrimEnd(separator).Count(separator) + 1;
    }

    private sealed class Names(TextInput input, PairStream stream, PairReader list)
        : CellReader(input, stream.row.Separator, [list.Source, list.Target])
    {
        private readonly List<int> special = [];
        private int cellsSeen;

        protected override bool TakesRows => !stream.row.IsOpen;

        public void Read() => ReadAllLines();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Take(CellRows rows)
        {
            for (; cellsSeen < Cells.Count; cellsSeen++)
            {
                if (special.Count < 100 && list.IsSpecial(Cells[cellsSeen]))
                    special.Add(cellsSeen);
            }

            bool isPlain = list.HasPlainRows;
            NameTable names = list.Names;
            GraphDraft draft = list.Draft;
            draft.RequireRoom(rows.Count);
            ReadOnlySpan<int> ends = rows.All;
            for (int i = 0; i < rows.Count; i++)
            {
                names.WarmAhead(ends, 2 * i);
                names.WarmAhead(ends, 2 * i + 1);
                int one = ends[2 * i], other = ends[2 * i + 1];
                Input.Line = rows.Line(i);
                if (isPlain && (one | other) >= 0 && rows.Width(i) <= list.UsualWidth
                    && (special.Count == 0 || !special.Contains(one)))
                {
                    draft.Add(names.Add(Cells, one), names.Add(Cells, other));
                    list.Rows++;
                }
                else
                {
                    ReadLine(rows.Text(i));
                }
            }
        }

        protected override void ReadLine(ReadOnlySpan<byte> line) => stream.ReadLine(line, Cells);
    }
}
