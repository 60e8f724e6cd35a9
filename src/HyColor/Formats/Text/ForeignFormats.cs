using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Text;

/// <summary>Formats that are not read. They are refused by name, so that none passes for an edge list.</summary>
internal static class ForeignFormats
{
    public const string MapCause =
        "This is a map, as GeoJSON, TopoJSON or a shapefile. The library reads GeoJSON and shapefiles with the package "
        + "HyColor.Maps, and the command with format=geojson or format=shapefile.";

    public const string NumPyCause = "NumPy's .npy and .npz files cannot be read. Convert the matrix with "
        + "scipy.io.mmwrite('x.mtx', scipy.sparse.load_npz('x.npz')).";

    private const string MatlabCause =
        "MATLAB's .mat files cannot be read. Convert the matrix with scipy.io.loadmat and scipy.io.mmwrite.";

    private const string ParquetCause = "Parquet cannot be read. Convert the table with "
        + "pandas.read_parquet('x.parquet').to_csv('x.csv', index=False).";

    private const string ByIgraph = "Convert the graph with igraph's write_graphml.";
    private const string AsCsv = "Export the table as CSV.";

    public static InputException Map(TextInput input) => input.FaultAt(null, MapCause);

    /// <summary>Refuses what its first bytes give away, whatever format was asked for.</summary>
    public static void RefuseBinary(TextInput input)
    {
        ReadOnlySpan<byte> head = input.Peek(32);
        string? cause = head switch
        {
            [0, 0, 0x27, 0x0A, ..] => MapCause,
            [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => NumPyCause,
            [0x80, >= 2 and <= 5, ..] => "A Python pickle cannot be read. Save the graph with networkx.write_graphml.",
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] =>
                "HDF5 cannot be read. Save the matrix with scipy.io.mmwrite.",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7z archives cannot be read. Unpack the file first.",
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] =>
                "RAR archives cannot be read. Unpack the file first.",
            [(byte)'X', (byte)'\n', 0, 0, ..] or [(byte)'R', (byte)'D', (byte)'X', _, (byte)'\n', ..] =>
                "R's data files cannot be read. Save the table with write.csv.",
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15 or < 9, ..] => ParquetCause,
            _ when head.StartsWith("MATLAB "u8) && head.IndexOf(" MAT-file"u8) > 0 => MatlabCause,
            _ when head.StartsWith("ARROW1\0"u8) => $"Arrow and Feather cannot be read. {AsCsv}",
            _ when head.StartsWith("SQLite format 3"u8) =>
                $"An SQLite database or a GeoPackage cannot be read. {AsCsv}",
            _ => null,
        };
        if (cause is not null)
            throw input.FaultAt(null, cause);
    }

    /// <summary>Refuses text that would otherwise be taken for rows of names.</summary>
    public static void RefuseText(ReadOnlySpan<byte> head, TextInput input)
    {
        ReadOnlySpan<byte> rest = TrimStart(head);
        ReadOnlySpan<byte> first = Trim(TakeLine(ref rest));
        ReadOnlySpan<byte> words = first;
        ReadOnlySpan<byte> word = TakeWord(ref words);
        string? cause = input.Extension switch
        {
            ".mat" when head.Contains((byte)0) => MatlabCause,
            ".parquet" => ParquetCause,
            ".sif" => "The SIF format cannot be read. Export the network as GraphML, or if each line is a name, a "
                + "relation and one name, use format=edgelist columns=1,3",
            _ when input.Extension == ".lgl" || IsLgl(head) => $"The LGL format cannot be read. {ByIgraph}",
            _ when input.Extension == ".tgf" || IsTgf(head) =>
                "The Trivial Graph Format cannot be read. Save the graph as GraphML.",
            _ when IsHarwellBoeing(head) => "The Harwell-Boeing and Rutherford-Boeing formats cannot be read. "
                + "Convert the matrix with scipy.io.hb_read and scipy.io.mmwrite.",
            _ when IsMultilineList(head) => "NetworkX's multiline adjacency lists cannot be read. Save the graph with "
                + "write_adjlist or write_graphml.",
            _ when first.StartsWith("[Exams:"u8) => "The exam format of ITC 2007 cannot be read. "
                + "List each exam and its students in a row of a CSV file, under the header exam,students.",
            _ when head.IndexOf("\nCOURSES:"u8) >= 0 && head.IndexOf("\nCURRICULA:"u8) >= 0 =>
                "The curriculum format of ITC 2007 cannot be read. List the courses of each curriculum, and of each "
                + "teacher, on a line, and use format=groups.",
            _ when first.StartsWith("LEDA.GRAPH"u8) =>
                "The LEDA format cannot be read. Export the graph as GraphML or GML.",
            _ when Is(word.TrimEnd((byte)','), "dl") && (words.IsEmpty ? rest : words).Contains((byte)'=') =>
                $"UCINET's DL format cannot be read. {ByIgraph}",
            _ when first.EndsWith("AdjacencyGraph"u8) && words.IsEmpty =>
                "The AdjacencyGraph format of PBBS and Ligra cannot be read. Save the graph as an edge list.",
            _ when head.IndexOf("DIMENSION"u8) >= 0 && head.IndexOf("_SECTION"u8) >= 0 =>
                "The TSPLIB format cannot be read. Save the graph as an edge list.",
            _ => null,
        };
        if (cause is not null)
            throw input.FaultAt(null, cause);
    }

    /// <summary>The third line has a type such as RUA and the size, and the fourth Fortran's formats.</summary>
    private static bool IsHarwellBoeing(ReadOnlySpan<byte> head)
    {
        TakeLine(ref head);
        TakeLine(ref head);
        ReadOnlySpan<byte> line = TakeLine(ref head);
        return TakeWord(ref line) is [var field, var symmetry, var storage] && "rcpiq"u8.Contains((byte)(field | ' '))
            && "suhzr"u8.Contains((byte)(symmetry | ' ')) && "ae"u8.Contains((byte)(storage | ' '))
            && TakeWhole(ref line, out _) && TakeWhole(ref line, out _) && TrimStart(head) is [(byte)'(', ..];
    }

    /// <summary>"# name" opens each vertex, and then each line has one neighbor and perhaps a weight.</summary>
    private static bool IsLgl(ReadOnlySpan<byte> head)
    {
        if (!head.StartsWith("# "u8))
            return false;
        HashSet<string> heads = [], listed = [];
        int blocks = 0;
        bool hasWeights = false, afterHead = false;
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TakeLine(ref head), first = TakeWord(ref line), second = TakeWord(ref line);
            bool isHead = first is [(byte)'#'];
            if (!TrimStart(line).IsEmpty || (isHead ? second.IsEmpty : !second.IsEmpty && !IsNumber(second, out _)))
                return false;
            (isHead ? heads : listed).Add(Decode(isHead ? second : first));
            blocks += afterHead && !isHead ? 1 : 0;
            hasWeights |= !isHead && !second.IsEmpty;
            afterHead = isHead;
        }

        return blocks > 1 && (!hasWeights || heads.Overlaps(listed));
    }

    /// <summary>Numbered labels, a line with just a hash sign, and then pairs of numbers.</summary>
    private static bool IsTgf(ReadOnlySpan<byte> head)
    {
        int nodes = 0;
        for (ReadOnlySpan<byte> line; (line = Trim(TakeLine(ref head))) is not [(byte)'#']; nodes++)
        {
            if (!TakeWhole(ref line, out _) || IsNumber(TakeWord(ref line), out _))
                return false;
        }

        return nodes > 1 && TakeWhole(ref head, out _) && TakeWhole(ref head, out _);
    }

    /// <summary>A vertex and a count, and then so many lines of a neighbor and its attributes in braces.</summary>
    private static bool IsMultilineList(ReadOnlySpan<byte> head)
    {
        long count = 0;
        while (count == 0)
        {
            ReadOnlySpan<byte> line = Trim(TakeDataLine(ref head));
            if (!IsWhole(line[(line.LastIndexOfAny(" \t,"u8) + 1)..], out count) || line.Contains((byte)'{'))
                return false;
        }

        ReadOnlySpan<byte> next = Trim(TakeDataLine(ref head));
        return next.IndexOf((byte)'{') is > 0 and int brace && next[^1] == '}'
            && (CountWords(next[..brace]) == 1 || next[0] == '(');
    }
}
