using System.Text;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>
/// The neighbor files of GeoDa, PySAL and spdep. Both start with the number of regions, alone or as "0 n layer key".
/// PySAL takes any first number there. GAL then has "id count" for each region and a line of so many neighbors.
/// GWT has "id id weight" for each pair.
/// </summary>
internal sealed class SpatialWeightsReader(TextInput input, GraphFormat format)
{
    private readonly GraphDraft draft = new(input, format) { ListingsPerEdge = 2 };
    private readonly NameTable names = new(input);
    private readonly CsvRow row = new(input, CsvRow.Blanks);
    private readonly int regions = ReadHeader(input);

    public static GraphFormat? Detect(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> first = TakeDataLine(ref head);
        ReadOnlySpan<byte> rest = head;
        string[] header = Words(first), second = Words(TakeDataLine(ref rest));
        bool namesLayer = header is [_, _, var layer, .., var key] && layer.Any(char.IsLetter) && IsFieldName(key);

        // Without the extension, a header that starts otherwise could be an edge with two attributes.
        bool isHeader = header is [_] || namesLayer && (header[0] == "0" || header[0] == "1" && header.Length == 4);
        if (!isHeader || Count(first) is not { } regions)
            return null;
        if (namesLayer && second is [_, _, var weight] && IsNumber(Encoding.UTF8.GetBytes(weight), out _))
            return GraphFormat.Gwt;

        // Pairs under a count fit by chance only if each second number is 2.
        bool isTelling = namesLayer;
        long seen = 0;
        for (; Words(TakeDataLine(ref head)) is [_, ..] words; seen++)
        {
            if (words is not [_, var text] || !uint.TryParse(text, out uint count))
                return null;
            if (count > 0 && !head.IsEmpty && CountWords(TakeDataLine(ref head)) != count)
                return null;
            isTelling |= count is not (0 or 2) || seen > 0 && seen + 1 == regions;
        }

        return isTelling && seen > 1 && seen <= regions ? GraphFormat.Gal : null;

        static string[] Words(ReadOnlySpan<byte> line) =>
            Decode(line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

        static bool IsFieldName(string key) =>
            key.All(c => char.IsLetterOrDigit(c) || c == '_') && !key.All(char.IsDigit);
    }

    public static Graph ReadGal(TextInput input) => new SpatialWeightsReader(input, GraphFormat.Gal).ReadGal();

    public static Graph ReadGwt(TextInput input) => new SpatialWeightsReader(input, GraphFormat.Gwt).ReadGwt();

    private static long? Count(ReadOnlySpan<byte> line)
    {
        if (!TakeWhole(ref line, out long first))
            return null;
        if (TrimStart(line).IsEmpty)
            return first;

        // A file that has lost its header starts with two ids and a weight.
        bool hasCount = TakeWhole(ref line, out long second);
        return hasCount && (first == 0 || CountWords(line) >= 2) ? second : null;
    }

    private static int ReadHeader(TextInput input)
    {
        ReadOnlySpan<byte> line = HeaderLine.Take(input, "header with the number of regions", IsBlankOrComment);
        return GraphDraft.Declared(input, Count(line)
            ?? throw input.Fault($"Expected the header 'REGIONS' or '0 REGIONS LAYER KEY', but found {line}."));
    }

    private Graph ReadGal()
    {
        HashSet<int> declared = [];
        while (row.Read(skipComments: true))
        {
            if (row.Count != 2 || !IsWhole(row[1], out long count))
                throw input.Fault("Expected a region's id and its number of neighbors.");
            int region = names.Add(row[0]);
            if (!declared.Add(region))
                throw input.Fault($"The region {row[0]} stands here a second time.");

            // Some programs wrap a long list.
            for (long left = count; left > 0; left -= row.Count)
            {
                if (!row.Read(skipComments: true))
                    throw input.Fault($"The file is cut short: it ends within a list of {count} neighbors.");
                if (row.Count > left)
                {
                    throw input.Fault(
                        $"The region {names[region].AsSpan()} should have {count} neighbors, but more are listed.");
                }

                for (int column = 0; column < row.Count; column++)
                    draft.Add(region, names.Add(row[column]));
            }
        }

        return declared.Count >= regions ? Build() : throw input.CutShort(declared.Count, regions, "regions");
    }

    private Graph ReadGwt()
    {
        while (row.Read(skipComments: true))
        {
            if (row.Count != 3)
                throw input.Fault("Expected two ids and a weight. Is the file cut short?");

            // Kernel weights pair each region with itself.
            int u = names.Add(row[0]), v = names.Add(row[1]);
            if (u != v)
                draft.Add(u, v, draft.Weight(row[2]));
        }

        if (names.Count < regions)
        {
            input.Warn($"The header declares {regions} regions, but only {names.Count} have neighbors. "
                + $"The file does not name the others, so they get no color.");
        }

        return Build();
    }

    private Graph Build() => names.Count <= regions
        ? draft.Build(names)
        : throw input.FaultAt(null, $"The header declares {regions} regions, but the file names {names.Count}.");
}
