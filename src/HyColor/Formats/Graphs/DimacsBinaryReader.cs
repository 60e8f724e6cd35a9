using System.Numerics;
using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.Graphs;

/// <summary>
/// DIMACS binary: a line with the length of a text preamble, the preamble, and then for each vertex i the bits of
/// columns 0 to i, highest bit first, filled up to whole bytes.
/// </summary>
internal static class DimacsBinaryReader
{
    public static Graph Read(TextInput input)
    {
        (int vertexCount, long declaredEdges) = ReadPreamble(input);
        var draft = new GraphDraft(input, GraphFormat.DimacsBinary);
        for (int v = 0; v < vertexCount; v++)
        {
            ReadOnlySpan<byte> row = input.Peek(v / 8 + 1);
            if (row.Length <= v / 8)
                throw input.FaultAt(null, $"The file is cut short: it ends after {v} of its {vertexCount} rows.");
            for (int i = 0; i < row.Length; i++)
            {
                for (uint bits = row[i]; bits != 0; bits ^= 1u << BitOperations.Log2(bits))
                {
                    int u = 8 * i + 7 - BitOperations.Log2(bits);
                    if (u > v)
                        throw input.FaultAt(null, $"Row {v + 1} has a bit above the diagonal: the file is damaged.");
                    draft.Add(v, u);
                }
            }

            input.Skip(row.Length);
        }

        if (!Trim(input.Peek(64)).IsEmpty)
            throw input.FaultAt(null, "Data follows the last row: the file is damaged, or was copied as text.");
        long found = draft.Edges.Count;
        if (declaredEdges != found && declaredEdges != 2 * found && declaredEdges != draft.Listed)
            input.Warn($"The header declares {declaredEdges} edges, but the file holds {found}.");
        return draft.Build(vertexCount, firstName: 1);
    }

    private static (int Vertices, long Edges) ReadPreamble(TextInput input)
    {
        input.TryReadLine(out ReadOnlySpan<byte> first);
        if (!IsWhole(Trim(first), out long length) || length > InputLimits.LineBytes)
            throw input.Fault("A binary DIMACS file starts with a line that gives the length of its preamble.");

        ReadOnlySpan<byte> preamble = input.Peek((int)length);
        if (preamble.Length < length)
            throw input.Fault("The file is cut short: it ends within its preamble.");
        input.Skip(preamble.Length);
        while (!preamble.IsEmpty)
        {
            input.Line++;
            if (TrimStart(TakeLine(ref preamble)) is [(byte)'p', ..] header)
                return DimacsReader.ParseHeader(input, header);
        }

        throw input.Fault("The preamble lacks the header 'p edge VERTICES EDGES'.");
    }
}
