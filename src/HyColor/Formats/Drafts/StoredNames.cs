using System.Globalization;
using System.Text;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Formats.Drafts;

/// <summary>The names of a <see cref="NameTable"/>, which are looked up and compared where they lie.</summary>
/// <param name="count">The number of vertices.</param>
/// <param name="keys">For each vertex its id, or the bitwise complement of its number among the texts.</param>
/// <param name="texts">The names that are not numbers.</param>
/// <param name="vertexOfText">For each text a vertex plus one, or 0. It may be only another spelling.</param>
/// <param name="ids">The vertices of the names that are numbers.</param>
/// <param name="labels">The text to show for some vertices.</param>
internal sealed class StoredNames(
    int count, long[] keys, CellTable texts, int[] vertexOfText, IdTable ids, Dictionary<int, string>? labels)
    : VertexNames.ListedNames(count, Reader(keys, texts), labels)
{
    private readonly long[] keys = keys;
    private readonly CellTable texts = texts;

    public static string NameOf(long key, CellTable texts) =>
        key < 0 ? Encoding.UTF8.GetString(texts[(int)~key]) : key.ToString(CultureInfo.InvariantCulture);

    public override int Find(ReadOnlySpan<char> name)
    {
        if (IsPlainNumber(name, out long id))
            return ids.Find(id);
        int text = texts.Find(Encoding.UTF8.GetBytes(name.ToString()));
        int vertex = (uint)text < (uint)vertexOfText.Length ? vertexOfText[text] - 1 : -1;
        return vertex >= 0 && keys[vertex] == ~text ? vertex : -1;
    }

    protected override int CaselessHash(int vertex) =>
        keys[vertex] < 0 ? Lookalikes.Hash(texts[(int)~keys[vertex]]) : base.CaselessHash(vertex);

    private static Func<int, string> Reader(long[] keys, CellTable texts) => vertex => NameOf(keys[vertex], texts);
}
