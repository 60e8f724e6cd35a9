using HyColor.Execution;
using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>Hands an input to the reader of its format.</summary>
internal static class GraphFile
{
    public static Graph Read(TextInput input, LoadOptions? options) => WithinLimits(input, options, () =>
        FormatOf(input, options) switch
        {
            GraphFormat.Dimacs => DimacsReader.Read(input),
            GraphFormat.DimacsBinary => DimacsBinaryReader.Read(input),
            GraphFormat.MatrixMarket => MatrixMarketReader.Read(input),
            GraphFormat.Metis => MetisReader.Read(input),
            GraphFormat.GraphML or GraphFormat.Gexf => XmlGraphReader.Read(input),
            GraphFormat.Gml => GmlReader.Read(input),
            GraphFormat.Pajek => PajekReader.Read(input),
            GraphFormat.Dot => DotReader.Read(input),
            GraphFormat.Json => JsonReader.Read(input),
            GraphFormat.Graph6 or GraphFormat.Sparse6 => Graph6Reader.Read(input),
            GraphFormat.Gal => SpatialWeightsReader.ReadGal(input),
            GraphFormat.Gwt => SpatialWeightsReader.ReadGwt(input),
            var table => TableFile.Open(input, table, wantsMatrix: false).ReadGraph(),
        });

    public static SparsePattern ReadPattern(TextInput input, LoadOptions? options) => WithinLimits(input, options, () =>
        (FormatOf(input, options) ?? (input.Extension == ".mtx" ? GraphFormat.MatrixMarket : null)) switch
        {
            GraphFormat.MatrixMarket => MatrixMarketReader.ReadPattern(input),
            GraphFormat.Json => TableFile.Open(input, null, wantsMatrix: true).ReadPattern(),
            var format when IsTable(format) => TableFile.Open(input, format, wantsMatrix: true).ReadPattern(),
            _ => throw input.FaultAt(null, "Columns and rows are read from Matrix Market files and from tables of "
                + "groups, and this is neither."),
        });

    private static bool IsTable(GraphFormat? format) => format is null or GraphFormat.EdgeList or GraphFormat.Csv
        or GraphFormat.Groups or GraphFormat.AdjacencyList or GraphFormat.Memberships or GraphFormat.Incidence;

    /// <summary>The format, or null for a table whose rows must tell their shape.</summary>
    private static GraphFormat? FormatOf(TextInput input, LoadOptions? options)
    {
        options ??= new();
        input.Options = options;
        GraphFormat? format = options.Format;
        if (format is { } asked && !Enum.IsDefined(asked))
            throw new ArgumentOutOfRangeException(nameof(options), asked, "There is no such format.");
        if (input.Workbook is not null)
        {
            return IsTable(format) ? format
                : throw input.FaultAt(
                    null, $"This is a workbook, which cannot hold the format {FormatNames.Of(format!.Value)}.");
        }

        ForeignFormats.RefuseBinary(input);
        if (options.Sheet is not null && !JsonTree.Starts(input.PeekLines(out _)))
            throw input.FaultAt(null, "This is no workbook, so it has no sheet to choose.");
        format ??= FormatDetector.Detect(input) ?? ByExtension(input);
        if (format == GraphFormat.Json && (options.Columns is [_, ..] || options.Sheet is not null))
            return null;
        return IsTable(format) || options.Columns is not [_, ..]
            ? format
            : throw input.FaultAt(null, $"The format {FormatNames.Of(format!.Value)} has no columns to choose. "
                + $"Leave them out, or name the format of a table.");
    }

    /// <summary>A broken file of another format is best explained by that format's reader.</summary>
    private static GraphFormat? ByExtension(TextInput input) =>
        FormatNames.Parse(input.Extension) is { } hint && !IsTable(hint) && !TableFile.LooksLikeEdges(input)
            ? hint
            : null;

    private static T WithinLimits<T>(TextInput input, LoadOptions? options, Func<T> read)
    {
        if (options?.Threads is < 1 or > Arguments.MaxThreads)
        {
            throw new ArgumentOutOfRangeException(
                nameof(options), options.Threads, $"Threads must be from 1 to {Arguments.MaxThreads}.");
        }

        using Slices.Scope threads = Slices.Limit(options?.Threads ?? Arguments.MaxThreads);
        try
        {
            T first = read();

            // A sheet that gave one number two names, as 7 and 007, is read again with one name for both.
            if (input.Spelling is not { SplitNumbers.Count: > 0 })
                return first;
            input.ForgetWarnings();
            return read();
        }
        catch (OutOfMemoryException error) when (error is not InsufficientMemoryException)
        {
            Message message =
                $"Reading {input.Name} needs more memory than the {Memory.LimitBytes >> 20} MB available.";
            throw new InsufficientMemoryException(message.ToString(), error);
        }
    }
}
