using HyColor.Formats.Readers;

namespace HyColor.Formats;

/// <summary>Hands an input to the reader of its format.</summary>
internal static class GraphFile
{
    public static Graph Read(TextInput input, GraphFormat? format) => (format ?? Detect(input)) switch
    {
        GraphFormat.Dimacs => DimacsReader.Read(input),
        GraphFormat.DimacsBinary => DimacsBinaryReader.Read(input),
        GraphFormat.MatrixMarket => MatrixMarketReader.Read(input),
        GraphFormat.Metis => MetisReader.Read(input),
        GraphFormat.EdgeList => new EdgeListReader(input).Read(),
        _ => throw input.FaultAt(null, "This format cannot be read yet."),
    };

    public static SparsePattern ReadPattern(TextInput input, GraphFormat? format) =>
        (format ?? Detect(input)) is var found && found == GraphFormat.MatrixMarket
            ? MatrixMarketReader.ReadPattern(input)
            : throw input.FaultAt(null, $"Columns and rows need a Matrix Market file, and this is {FormatNames.Of(found)}.");

    private static GraphFormat Detect(TextInput input) => FormatNames.Parse(input.Extension)
        ?? (MatrixMarketReader.IsBanner(input.Peek(64)) ? GraphFormat.MatrixMarket
            : input.Peek(2) is [(byte)'c' or (byte)'p', <= 32] ? GraphFormat.Dimacs : GraphFormat.EdgeList);
}
