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
        bool hasLabels = ColoringRows.HasLabels(problem);
        VertexNames names = problem.Names;
        text.Write(string.Join(',', ColoringRows.Titles(problem, hasLabels))).Write('\n');
        foreach ((int item, int source, int target) in ColoringRows.Of(problem))
        {
            text.WriteName(names, source, Quoting.Csv).Write(',');
            if (target >= 0)
                text.WriteName(names, target, Quoting.Csv);
            if (hasEdges)
                text.Write(',');
            text.WriteColor(result, item, Quoting.Csv, none: "");
            if (hasLabels)
                WriteLabel(source);
            if (hasLabels && hasEdges)
                WriteLabel(target);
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
        foreach ((int item, int source, int target) in ColoringRows.Of(problem))
        {
            text.Write(item == 0 ? "\n" : ",\n").Write(target >= 0 ? "{\"source\": " : "{\"vertex\": ");
            text.Write(JsonText.Quoted(problem.Names[source]));
            if (target >= 0)
                text.Write(", \"target\": ").Write(JsonText.Quoted(problem.Names[target]));
            text.Write(", \"color\": ").WriteColor(result, item, JsonText.Quoted, none: "null");
            if (target < 0 && problem.Names.Label(source) is { } label && label != problem.Names[source])
                text.Write(", \"label\": ").Write(JsonText.Quoted(label));
            text.Write('}');
        }

        text.Write("\n]}\n");
    }

    /// <summary>The lines of the DIMACS challenge: the solution's value, a bound, and a label per vertex.</summary>
    private static void WriteSol(Utf8Writer text, ColoringProblem problem, ColoringResult result)
    {
        text.Write("s col ").Write(result.ColorCount).Write("\nb ").Write(result.LowerBound).Write('\n');
        foreach ((int item, int source, int target) in ColoringRows.Of(problem))
        {
            text.Write('l').Write(' ').WriteName(problem.Names, source, Quoting.Word).Write(' ');
            if (target >= 0)
                text.WriteName(problem.Names, target, Quoting.Word).Write(' ');
            text.WriteColor(result, item, Quoting.Word, none: "\"\"").Write('\n');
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
}
