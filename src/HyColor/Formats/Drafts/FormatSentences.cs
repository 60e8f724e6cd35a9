namespace HyColor.Formats.Drafts;

/// <summary>How a file was understood, for the formats that leave no choice.</summary>
internal static class FormatSentences
{
    private const string OfEdges = ": each edge is a conflict, whatever its direction.";

    public static string Of(GraphFormat format) => "Read as " + format switch
    {
        GraphFormat.Dimacs => "DIMACS: the header numbers the vertices, and each edge line is a conflict.",
        GraphFormat.DimacsBinary => "binary DIMACS: each bit that is set is a conflict.",
        GraphFormat.MatrixMarket =>
            "Matrix Market: each entry off the diagonal is a conflict of its row and its column.",
        GraphFormat.Metis => "METIS: each line lists the neighbors of one vertex.",
        GraphFormat.Graph6 => "graph6, whose vertices count from 0.",
        GraphFormat.Sparse6 => "sparse6, whose vertices count from 0.",
        GraphFormat.Gal => "GAL: each region conflicts with the neighbors that it lists.",
        GraphFormat.Gwt => "GWT: each line names two regions that conflict.",
        GraphFormat.GraphML or GraphFormat.Pajek => format + OfEdges,
        _ => FormatNames.Of(format).ToUpperInvariant() + OfEdges,
    };
}
