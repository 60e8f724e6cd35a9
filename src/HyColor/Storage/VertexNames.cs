using System.Globalization;

namespace HyColor.Storage;

/// <summary>The names that vertices have in files. The solver knows only their numbers, from 0.</summary>
internal abstract class VertexNames
{
    public abstract string this[int vertex] { get; }

    /// <summary>Names that count up from <paramref name="first"/>, and so take no memory.</summary>
    public static VertexNames Counting(int count, int first) => new CountingNames(count, first);

    /// <summary>The vertex with exactly this name, or -1.</summary>
    public abstract int Find(ReadOnlySpan<char> name);

    /// <summary>The name as a number, when it is one: writers then need no string per vertex.</summary>
    public virtual bool TryGetNumber(int vertex, out long number)
    {
        number = 0;
        return false;
    }

    /// <summary>The text to show a person, where the file gave one beside the name.</summary>
    public virtual string? Label(int vertex) => null;

    private sealed class CountingNames(int count, int first) : VertexNames
    {
        public override string this[int vertex] => (first + vertex).ToString(CultureInfo.InvariantCulture);

        public override int Find(ReadOnlySpan<char> name) =>
            int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && (name[0] != '0' || name.Length == 1) && number >= first && number - first < count
                ? number - first
                : -1;

        public override bool TryGetNumber(int vertex, out long number)
        {
            number = first + vertex;
            return true;
        }
    }
}
