using HyColor.Storage;

namespace HyColor.Formats.Writers;

/// <summary>Writes a coloring under the input's names, with colors from 1 or by the palette's names.</summary>
internal static class ColoringWriter
{
    public static void Write(Stream stream, ColoringFormat format, ColoringProblem problem, ColoringResult result)
    {
        var text = new Utf8Writer(stream);
        switch (format)
        {
            case ColoringFormat.Csv:
                WriteCsv(text, problem, result);
                break;
            case ColoringFormat.Json:
                WriteJson(text, problem, result);
                break;
            case ColoringFormat.Sol:
                WriteSol(text, problem, result);
                break;
            case ColoringFormat.Workbook:
                WorkbookWriter.Write(stream, problem, result);
                break;
            case ColoringFormat.Dot:
                ColoredGraphWriter.WriteDot(text, problem, result.ColorSpan);
                break;
            default:
                ColoredGraphWriter.WriteGraphML(text, problem, result);
                break;
        }

        text.Flush();
    }

    /// <summary>
    /// It has no byte order mark. Excel needs one to read accents, but other programs take it into the first title.
    /// </summary>
    private static void WriteCsv(Utf8Writer text, ColoringProblem problem, ColoringResult result)
    {
        bool hasEdges = problem.Items.HasEdgeItems;
        bool hasLabels = ColoringColumns.HasLabels(problem);
        VertexNames names = problem.Names;
        text.Write(string.Join(',', ColoringColumns.Titles(problem, hasLabels))).Write('\n');
        for (var item = new ItemCursor(problem); item.MoveNext();)
        {
            text.WriteName(names, item.Source, Quoting.Csv).Write(',');
            if (item.IsEdge)
                text.WriteName(names, item.Target, Quoting.Csv);
            if (hasEdges)
                text.Write(',');
            text.WriteColor(result, item.Index, Quoting.Csv, none: "");
            if (hasLabels)
                WriteLabel(item.Source);
            if (hasLabels && hasEdges)
                WriteLabel(item.IsEdge ? item.Target : -1);
            text.Write('\n');
        }

        void WriteLabel(int vertex) =>
            text.Write(',').Write(vertex >= 0 && names.Label(vertex) is [_, ..] label ? Quoting.Csv(label) : "");
    }

    private static void WriteJson(Utf8Writer text, ColoringProblem problem, ColoringResult result)
    {
        CertificateWriter.WriteHead(text, problem.Kind, problem.IsComplement);
        text.Write(", \"colors\": ").Write(result.ColorCount).Write(", \"lowerBound\": ").Write(result.LowerBound);
        text.Write(", \"coloring\": [");
        for (var item = new ItemCursor(problem); item.MoveNext();)
        {
            text.Write(item.Index == 0 ? "\n" : ",\n").Write(item.IsEdge ? "{\"source\": " : "{\"vertex\": ");
            text.Write(JsonText.Quoted(problem.Names[item.Source]));
            if (item.IsEdge)
                text.Write(", \"target\": ").Write(JsonText.Quoted(problem.Names[item.Target]));
            text.Write(", \"color\": ").WriteColor(result, item.Index, JsonText.Quoted, none: "null");
            if (!item.IsEdge && problem.Names.Label(item.Source) is { } label && label != problem.Names[item.Source])
                text.Write(", \"label\": ").Write(JsonText.Quoted(label));
            text.Write('}');
        }

        text.Write("\n]}\n");
    }

    /// <summary>The lines of the DIMACS challenge: the solution's value, a bound, and a label per vertex.</summary>
    private static void WriteSol(Utf8Writer text, ColoringProblem problem, ColoringResult result)
    {
        text.Write("s col ").Write(result.ColorCount).Write("\nb ").Write(result.LowerBound).Write('\n');
        for (var item = new ItemCursor(problem); item.MoveNext();)
        {
            text.Write('l').Write(' ').WriteName(problem.Names, item.Source, Quoting.Word).Write(' ');
            if (item.IsEdge)
                text.WriteName(problem.Names, item.Target, Quoting.Word).Write(' ');
            text.WriteColor(result, item.Index, Quoting.Word, none: "\"\"").Write('\n');
        }
    }

    private static Utf8Writer WriteColor(
        this Utf8Writer text, ColoringResult result, int item, Func<string, string> quote, string none) =>
        result.ColorSpan[item] is not (>= 0 and int color) ? text.Write(none)
        : result.Palette is { } palette ? text.Write(quote(palette[color].Name))
        : text.Write(color + 1);

    private static Utf8Writer WriteName(
        this Utf8Writer text, VertexNames names, int vertex, Func<string, string> quote) =>
        names.TryGetNumber(vertex, out long number) ? text.Write(number) : text.Write(quote(names[vertex]));

    /// <summary>Walks the items in order, without the search that <see cref="ColoringProblem.EndsOf"/> makes.</summary>
    private ref struct ItemCursor(ColoringProblem problem)
    {
        private ReadOnlySpan<int> targets;
        private int nextSource;

        public int Index { get; private set; } = -1;

        public int Source { get; private set; }

        public int Target { get; private set; }

        public readonly bool IsEdge => Index >= problem.Items.FirstEdgeItem;

        public bool MoveNext()
        {
            Index++;
            if (Index == problem.ItemCount)
                return false;
            if (!IsEdge)
            {
                Source = Index;
                return true;
            }

            if (problem.Items.ParallelEdges is not null)
            {
                (Source, Target) = problem.EndsOf(Index);
                return true;
            }

            while (targets.IsEmpty)
            {
                Source = nextSource++;
                targets = problem.Items.EdgeNumbers!.HigherNeighbors(Source);
            }

            Target = targets[0];
            targets = targets[1..];
            return true;
        }
    }
}
