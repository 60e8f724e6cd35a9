using System.Globalization;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The names of a caller's objects: their <c>ToString</c>, which need not tell them apart.</summary>
internal sealed class ObjectNames(int count, Func<int, object> objectOf) : VertexNames
{
    private Dictionary<string, int> VertexByName => field ??=
        Enumerable.Range(0, count).DistinctBy(vertex => this[vertex]).ToDictionary(vertex => this[vertex]);

    public override string this[int vertex] => Convert.ToString(objectOf(vertex), CultureInfo.InvariantCulture) ?? "";

    public override int Find(ReadOnlySpan<char> name) => VertexByName.GetValueOrDefault(name.ToString(), -1);

    /// <summary>A name that several objects share, if there is one.</summary>
    public string? FindShared() => VertexByName.Count == count
        ? null
        : this[Enumerable.Range(0, count).First(vertex => VertexByName[this[vertex]] != vertex)];
}
