namespace HyColor.Formats.Text;

/// <summary>Tells by their names which file in an archive is the graph. Where two could be, it refuses.</summary>
internal static class ArchiveChoice
{
    private static readonly string[] GraphFiles =
    [
        ".col", ".clq", ".gr", ".b", ".dimacs", ".edges", ".edgelist", ".el", ".mtx", ".mm", ".metis", ".graph",
        ".graphml", ".gexf", ".gml", ".net", ".paj", ".dot", ".gv", ".cyjs", ".g6", ".d6", ".s6", ".stu", ".groups",
        ".adjlist", ".gal", ".gwt",
    ];

    private static readonly string[] TableFiles = [".csv", ".tsv", ".txt", ".json", ".xlsx", ".xls"];
    private static readonly string[] OtherData =
        ["", ".dat", ".data", ".tab", ".list", ".adj", ".ncol", ".out", ".pairs"];
    private static readonly string[] Documents =
        [".md", ".html", ".htm", ".pdf", ".png", ".jpg", ".bib", ".cff", ".rst", ".doc", ".docx"];

    public static string Choose(IReadOnlyList<string> paths, string archive)
    {
        if (paths.Any(path => Extension(path) == ".shp"))
            throw new InputException(archive, null, ForeignFormats.MapCause);
        List<string> files = [.. paths.Where(path => !IsNoGraph(path))];
        if (files.Count > 0 && files.TrueForAll(path => Extension(path) == ".npy"))
            throw new InputException(archive, null, ForeignFormats.NumPyCause);

        // Beside a file in a format of graphs stand its notes, labels, right-hand sides and coordinates.
        List<string> graphs = files.FindAll(IsGraphFile);
        HashSet<string> stems = [.. graphs.Select(Stem)];
        files.RemoveAll(path => Extension(path) == ".txt" && stems.Contains(Stem(path)) && !IsGraphFile(path));
        files.RemoveAll(path => Extension(path) is ".mtx" or ".txt" && IsCompanion(Stem(path), stems));
        List<string> likely = files.FindAll(path => IsGraphFile(path) || TableFiles.Contains(Extension(path))
            || graphs.Count == 0 && OtherData.Contains(Extension(path)));
        return (likely.Count > 0 ? likely : files) switch
        {
            [] => throw new InputException(archive, null, "The archive holds no graph file."),
            [var only] => only,
            var several => throw new InputException(archive, null, "The archive holds several files that may be the "
                + $"graph: {string.Join(", ", several.Take(20))}. Unpack the one you mean."),
        };
    }

    /// <summary>Whether the file is a folder, a document or KONECT's metadata.</summary>
    public static bool IsNoGraph(string path)
    {
        string name = Name(path);
        bool isOfSystem = name is "" or ['.', ..] or "thumbs.db" or "desktop.ini";
        bool isMetadata = name.Split('.')[0] is "readme" or "meta" or "ent";
        bool isNotice = name.Split('.')[0] == "citation"
            || name.Split('.', '_', '-')[0] is "readme" or "license" or "licence";
        bool isPlainText = Extension(path) is "" or ".txt";
        return isOfSystem || isMetadata || isNotice && isPlainText || Documents.Contains(Extension(path));
    }

    /// <summary>Whether a later file of the archive could be the graph, with this one as its companion.</summary>
    public static bool MayBeOutranked(string path) =>
        !IsGraphFile(path) || Extension(path) == ".mtx" && Name(path).Contains('_');

    /// <summary>SuiteSparse names a matrix as its folder: x/x.mtx, with x/x_b.mtx beside it.</summary>
    public static bool IsCompanionOfFolder(string path) => Extension(path) == ".mtx"
        && path.Split('/') is [.., var folder, var name] && name.StartsWith(folder + "_", StringComparison.Ordinal);

    private static bool IsCompanion(string stem, HashSet<string> stems) =>
        Enumerable.Range(0, stem.Length).Any(cut => stem[cut] == '_' && stems.Contains(stem[..cut]));

    private static bool IsGraphFile(string path) =>
        GraphFiles.Contains(Extension(path)) || Name(path).StartsWith("out.", StringComparison.Ordinal);

    private static string Name(string path) => Unpacked(path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..]);

    private static string Extension(string path) => Path.GetExtension(Name(path));

    private static string Stem(string path) => Path.ChangeExtension(Unpacked(path), null);

    private static string Unpacked(string path) => Unpacking.ContentName(path).ToLowerInvariant();
}
