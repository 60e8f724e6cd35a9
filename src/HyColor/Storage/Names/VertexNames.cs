using System.Globalization;

namespace HyColor.Storage;

/// <summary>The names that vertices have in files. The solver knows only their numbers, from 0.</summary>
internal abstract class VertexNames
{
    public abstract string this[int vertex] { get; }

    /// <summary>Names that count up from <paramref name="first"/>, and so take no memory.</summary>
    public static VertexNames Counting(int count, int first, Dictionary<int, string>? labels = null) =>
        new CountingNames(count, first, labels);

    /// <summary>Names that are these numbers, which ascend and are not negative.</summary>
    public static VertexNames Ascending(long[] numbers)
    {
        bool hasNoGaps = numbers.Length > 0 && numbers[^1] - numbers[0] == numbers.Length - 1;
        return hasNoGaps && numbers[^1] < int.MaxValue
            ? Counting(numbers.Length, (int)numbers[0])
            : new AscendingNames(numbers);
    }

    /// <summary>Names that are these texts, which all differ.</summary>
    public static VertexNames Listed(string[] names, Dictionary<int, string>? labels = null) =>
        new ListedNames(names.Length, vertex => names[vertex], labels);

    /// <summary>Whether a name is a whole number as it would be printed: no sign, no leading zero.</summary>
    public static bool IsPlainNumber(ReadOnlySpan<char> name, out long number) =>
        long.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out number)
        && (name[0] != '0' || name.Length == 1) && char.IsAsciiDigit(name[^1]);

    /// <summary>A name without what spreadsheets add to a number or strip from it: 007 and 7.0 give 7.</summary>
    public static ReadOnlySpan<char> WithoutPadding(ReadOnlySpan<char> name)
    {
        name = name.Trim();
        ReadOnlySpan<char> digits = name.EndsWith(".0") ? name[..^2] : name;
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
            return name;
        int leadingZeros = digits.Length - digits.TrimStart('0').Length;
        return digits[Math.Min(leadingZeros, digits.Length - 1)..];
    }

    /// <summary>The vertex with exactly this name, or -1.</summary>
    public abstract int Find(ReadOnlySpan<char> name);

    /// <summary>
    /// The vertex with this name, or else the only one whose name differs just in case, leading zeros, line ends
    /// or normalization, or that has it as its label; or -1.
    /// </summary>
    public int FindLeniently(ReadOnlySpan<char> name) =>
        Find(name.Trim()) is >= 0 and int exact ? exact : FindUnpadded(WithoutPadding(name));

    /// <summary>Two names that differ just in case or leading zeros, if there are such.</summary>
    public virtual (string First, string Second)? FindLookalikes() => null;

    /// <summary>The name as a number, when it is one: writers then need no string per vertex.</summary>
    public virtual bool TryGetNumber(int vertex, out long number)
    {
        number = 0;
        return false;
    }

    /// <summary>The text to show a person, where the file gave one beside the name.</summary>
    public virtual string? Label(int vertex) => null;

    protected virtual int FindUnpadded(ReadOnlySpan<char> name) => Find(name);

    private sealed class CountingNames(int count, int first, Dictionary<int, string>? labels) : VertexNames
    {
        public override string? Label(int vertex) => labels?.GetValueOrDefault(vertex);

        public override string this[int vertex] => (first + vertex).ToString(CultureInfo.InvariantCulture);

        public override int Find(ReadOnlySpan<char> name) =>
            IsPlainNumber(name, out long number) && number >= first && number - first < count
                ? (int)(number - first)
                : -1;

        public override bool TryGetNumber(int vertex, out long number)
        {
            number = first + vertex;
            return true;
        }
    }

    private sealed class AscendingNames(long[] numbers) : VertexNames
    {
        public override string this[int vertex] => numbers[vertex].ToString(CultureInfo.InvariantCulture);

        public override int Find(ReadOnlySpan<char> name) =>
            IsPlainNumber(name, out long number) ? Math.Max(Array.BinarySearch(numbers, number), -1) : -1;

        public override bool TryGetNumber(int vertex, out long number)
        {
            number = numbers[vertex];
            return true;
        }
    }

    /// <summary>Names that all differ, and are made when they are asked for, on any thread.</summary>
    internal class ListedNames(int count, Func<int, string> nameOf, Dictionary<int, string>? labels)
        : VertexNames
    {
        // Built on first use, as most runs never look a name up. Threads that race build equal tables.
        private Dictionary<string, int>? exact;
        private Dictionary<string, int>? unpadded;

        public override string this[int vertex] => nameOf(vertex);

        public override string? Label(int vertex) => labels?.GetValueOrDefault(vertex);

        public override int Find(ReadOnlySpan<char> name) => Find(exact ??= Index(lenient: false), name);

        public override (string First, string Second)? FindLookalikes() =>
            Lookalikes.First(count, nameOf, CaselessHash);

        /// <summary>A hash that is the same for names that look alike.</summary>
        protected virtual int CaselessHash(int vertex) => Lookalikes.Hash(nameOf(vertex));

        protected override int FindUnpadded(ReadOnlySpan<char> name) =>
            Find(unpadded ??= Index(lenient: true), LenientKey(name.ToString()));

        private static int Find(Dictionary<string, int> index, ReadOnlySpan<char> name) =>
            index.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int vertex) ? vertex : -1;

        /// <summary>
        /// What is left of a name in any file: lines change their ends, CSV has a picture for the zero character, and
        /// readers trim control characters and byte order marks.
        /// </summary>
        private static string LenientKey(string name)
        {
            ReadOnlySpan<char> rest = name.ReplaceLineEndings("\n").Replace('\u2400', '\0');
            while (rest is [var first, ..] && IsTrimmed(first))
                rest = rest[1..];
            while (rest is [.., var last] && IsTrimmed(last))
                rest = rest[..^1];
            rest = WithoutPadding(rest);
            return CanonicalText.Key(rest.SequenceEqual(name) ? name : rest.ToString());

            static bool IsTrimmed(char letter) => letter is < ' ' or '\uFEFF' || char.IsWhiteSpace(letter);
        }

        /// <summary>
        /// Adds the labels that are no names. One without a letter could be taken for another vertex's id.
        /// </summary>
        private static void AddLabels(Dictionary<string, int> index, Dictionary<int, string> labels)
        {
            IEnumerable<IGrouping<string, int>> byText = labels
                .Where(label => label.Value.Any(char.IsLetter))
                .GroupBy(label => LenientKey(label.Value), label => label.Key, index.Comparer);
            foreach (IGrouping<string, int> alike in byText)
                index.TryAdd(alike.Key, alike.Count() == 1 ? alike.First() : -1);
        }

        /// <summary>The vertex of each name, or -1 for a name that several share.</summary>
        private Dictionary<string, int> Index(bool lenient)
        {
            var index = new Dictionary<string, int>(
                count, lenient ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
            for (int v = 0; v < count; v++)
            {
                string key = lenient ? LenientKey(nameOf(v)) : nameOf(v);
                index[key] = index.ContainsKey(key) ? -1 : v;
            }

            if (lenient && labels is not null)
                AddLabels(index, labels);
            return index;
        }
    }
}
