using HyColor.Cli.Parsing;

namespace HyColor.Native;

/// <summary>
/// All that an operation has of its call. Each reader gives null for an argument that was not set, and refuses one of
/// another type.
/// </summary>
internal sealed class Request(Dictionary<string, object> arguments, Action<Reply> report, CancellationToken canceled)
{
    /// <summary>Ends each row in a list of rows.</summary>
    private const int EndOfRow = -1;

    public CancellationToken Canceled => canceled;

    public IEnumerable<string> Names => arguments.Keys;

    public void Report(Reply step) => report(step);

    public bool Has(string name) => arguments.ContainsKey(name);

    public T Required<T>(string name)
        where T : class => Optional<T>(name) ?? throw new ArgumentException($"{name} is missing.");

    public T? Optional<T>(string name)
        where T : class => Has(name) ? arguments[name] as T ?? throw WrongType(name) : null;

    public string? Text(string name) => Optional<string>(name);

    public long? Long(string name) => Has(name) ? arguments[name] as long? ?? throw WrongType(name) : null;

    public double? Number(string name) => arguments.GetValueOrDefault(name) as double? ?? Long(name);

    public bool Flag(string name) => Long(name) is not (null or 0);

    public int? Integer(string name) => Long(name) switch
    {
        < int.MinValue or > int.MaxValue => throw new ArgumentException($"{name} is out of range."),
        var value => (int?)value,
    };

    /// <summary>A time in seconds. One that is too long to count is no limit.</summary>
    public TimeSpan? Seconds(string name) => Number(name) switch
    {
        null => null,
        < 0 or double.NaN => throw new ArgumentException($"{name} must be 0 or more seconds."),
        > int.MaxValue => Timeout.InfiniteTimeSpan,
        double seconds => TimeSpan.FromSeconds(seconds),
    };

    /// <summary>The position of a word among those that the command takes for the same choice.</summary>
    public int? Choice(string name, Choices choices) => Text(name) is { } word
        ? choices.Find(word) ?? throw new ArgumentException($"{name} must be {choices}, not '{word}'.")
        : null;

    /// <summary>Integers, two at a time.</summary>
    public IEnumerable<(int First, int Second)> Pairs(string name)
    {
        int[] values = Required<int[]>(name);
        return values.Length % 2 == 0
            ? Enumerable.Range(0, values.Length / 2).Select(i => (values[2 * i], values[2 * i + 1]))
            : throw new ArgumentException($"{name} must have two integers for each pair.");
    }

    /// <summary>Integers in rows, each of which is followed by -1.</summary>
    public List<int[]> Rows(string name)
    {
        List<int[]> rows = [];
        ReadOnlySpan<int> rest = Required<int[]>(name);
        while (!rest.IsEmpty)
        {
            int length = rest.IndexOf(EndOfRow);
            if (length < 0)
                throw new ArgumentException($"The last row of {name} must be followed by -1.");
            rows.Add(rest[..length].ToArray());
            rest = rest[(length + 1)..];
        }

        return rows;
    }

    private static ArgumentException WrongType(string name) => new($"{name} has the wrong type.");
}
