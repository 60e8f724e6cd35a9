using System.Globalization;

namespace HyColor.Maps.Files;

/// <summary>Which properties name the features. With none, their positions do.</summary>
/// <param name="keys">The properties, where null stands for the feature's id.</param>
internal sealed class Naming(string?[] keys)
{
    /// <summary>A longer text is a description.</summary>
    private const int LongestName = 200;

    /// <summary>So many features are asked which properties there are.</summary>
    private const int Sample = 1000;

    private static readonly string[] NameWords = ["name", "nom", "nombre", "nome", "naam", "navn", "label", "title"];
    private static readonly string[] CodeWords = ["id", "code", "fips", "key", "iso"];

    public static Naming ById { get; } = new([null]);

    public bool IsByPosition => keys.Length == 0;

    public static Naming Choose(MapFile file, Feature[] features, IReadOnlyList<string>? columns)
    {
        if (columns is { Count: > 0 })
        {
            string[] all = KeysOf(features);
            return new Naming([.. columns.Select(column => Find(file, features, all, column))]);
        }

        if (AreDistinct(features, feature => feature.Id))
            return ById;

        // A measurement such as an area is distinct by accident, and the outputs of an earlier run name nothing.
        string? key = features[0].Members()
            .Where(member => member.Key is not (ColoredFeatures.Color or ColoredFeatures.Fill))
            .OrderBy(member => (NameRank(member.Key), !IsCode(member.Key), member.IsNumber))
            .Select(member => member.Key)
            .FirstOrDefault(key => AreDistinct(features, feature => Identifier(feature, key)));
        return new Naming(key is null ? [] : [key]);
    }

    /// <summary>What people call each feature, where that is not its name already.</summary>
    public static string?[] LabelsOf(Feature[] features, string[] names)
    {
        string? key = KeysOf(features.Take(Sample)).Where(key => NameRank(key) < int.MaxValue).MinBy(NameRank);
        return [.. features.Select((feature, i) => key is not null && feature[key] is { } label
            && !names[i].StartsWith(label, StringComparison.Ordinal) ? label : null)];
    }

    /// <summary>
    /// A name that is missing or shared gets the feature's position, so that a pin on it cannot go astray.
    /// </summary>
    public string[] NamesOf(Feature[] features, List<string> warnings)
    {
        if (IsByPosition)
            return [.. Enumerable.Range(1, features.Length).Select(Number)];
        string[] names = Array.ConvertAll(features, feature =>
            string.Join('-', keys.Select(key => key is null ? feature.Id : feature[key]).OfType<string>()));
        var uses = new Dictionary<string, int>(names.CountBy(name => name));
        int[] unclear = [.. Enumerable.Range(0, names.Length).Where(i => names[i] == "" || uses[names[i]] > 1)];
        foreach (int i in unclear)
        {
            do
                names[i] = $"{(names[i] == "" ? "feature" : names[i])} ({Number(i + 1)})";
            while (!uses.TryAdd(names[i], 1));
        }

        if (unclear.Length > 0)
        {
            warnings.Add("Features whose name is missing or repeated have their position added to it: "
                + $"{Number(unclear.Length)}, such as '{names[unclear[0]]}'.");
        }

        return names;
    }

    /// <summary>The words that follow "named by".</summary>
    public override string ToString() => IsByPosition
        ? "its position from 1"
        : string.Join(" and ", keys.Select(key => key is null ? "its id" : $"'{key}'"));

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    private static string[] KeysOf(IEnumerable<Feature> features) =>
        [.. features.SelectMany(feature => feature.Members()).Select(member => member.Key).Distinct()];

    private static string? Find(MapFile file, Feature[] features, string[] keys, string column)
    {
        string? key = Array.Find(keys, key => key == column)
            ?? Array.Find(keys, key => key.Equals(column.Trim(), StringComparison.OrdinalIgnoreCase));
        if (key is not null)
            return key;
        if (column.Equals("id", StringComparison.OrdinalIgnoreCase) && features.Any(feature => feature.Id is not null))
            return null;
        if (int.TryParse(column, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= keys.Length)
            return keys[number - 1];
        string known = keys.Length == 0 ? "They have none" : $"They have {string.Join(", ", keys.Take(40))}";
        throw file.Fault($"The features have no property '{column}'. {known}.");
    }

    private static bool AreDistinct(Feature[] features, Func<Feature, string?> nameOf)
    {
        HashSet<string> seen = [];
        return features.All(feature => nameOf(feature) is { Length: <= LongestName } name && seen.Add(name));
    }

    private static string? Identifier(Feature feature, string key) =>
        feature.Members().LastOrDefault(member => member.Key == key) is var (_, text, isNumber, _)
        && !(isNumber && text!.Contains('.')) ? text : null;

    /// <summary>Lowest for "name", then for the likes of "NAME_EN" and "AreaName".</summary>
    private static int NameRank(string key) =>
        NameWords.Contains(key, StringComparer.OrdinalIgnoreCase) ? 0
        : key.Contains("name", StringComparison.OrdinalIgnoreCase) ? 1
        : int.MaxValue;

    private static bool IsCode(string key) => CodeWords.Any(word =>
        key.StartsWith(word, StringComparison.OrdinalIgnoreCase)
            || key.EndsWith(word, StringComparison.OrdinalIgnoreCase));
}
