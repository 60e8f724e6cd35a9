namespace HyColor.Formats.Writers;

/// <summary>Writes a certificate as JSON, under the input's names.</summary>
internal static class CertificateWriter
{
    /// <summary>The layout of stored JSON files. Later releases read every earlier one.</summary>
    public const int Version = 1;

    public static void Write(Stream stream, ColoringProblem problem, Certificate certificate)
    {
        var text = new Utf8Writer(stream);
        WriteHead(text, certificate.Problem, certificate.IsComplement);
        if (certificate.IsConstrained)
            text.Write(", \"constrained\": true");
        text.Write(", \"lowerBound\": ");
        if (certificate.LowerBound is int bound)
            text.Write(bound);
        else
            text.Write("null");
        WriteItems(text.Write(",\n \"clique\": "), problem, certificate.Clique);
        if (certificate.Subgraph is { } subgraph)
            WriteItems(text.Write(",\n \"subgraph\": "), problem, subgraph);
        if (certificate is { Weights: { } weights, Heaviest: long heaviest })
        {
            text.Write(",\n \"weights\": [").Write(string.Join(", ", weights)).Write("], \"heaviest\": ")
                .Write(heaviest);
        }

        text.Write("}\n").Flush();
    }

    /// <summary>The opening that every stored JSON file has.</summary>
    public static void WriteHead(Utf8Writer text, ProblemKind problem, bool isComplement)
    {
        text.Write("{\"version\": ").Write(Version);
        text.Write(", \"problem\": ").Write(JsonText.Quoted(ProblemNames.Of(problem)));
        if (isComplement)
            text.Write(", \"complement\": true");
    }

    private static void WriteItems(Utf8Writer text, ColoringProblem problem, IReadOnlyList<int> items)
    {
        text.Write('[');
        for (int i = 0; i < items.Count; i++)
        {
            (int source, int target) = problem.EndsOf(items[i]);
            string name = JsonText.Quoted(problem.Names[source]);
            text.Write(i == 0 ? "" : ", ");

            // A third element tells parallel edges apart, from the second on.
            int earlier = Array.IndexOf(problem.ParallelsOf(items[i]), items[i]);
            string occurrence = earlier == 0 ? "" : FormattableString.Invariant($", {earlier + 1}");
            text.Write(target < 0 ? name : $"[{name}, {JsonText.Quoted(problem.Names[target])}{occurrence}]");
        }

        text.Write(']');
    }
}
