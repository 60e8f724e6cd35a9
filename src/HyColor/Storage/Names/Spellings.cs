using System.Text;

namespace HyColor.Storage;

/// <summary>
/// Remembers how each name outside ASCII was first spelled, so that its other normalizations can join it.
/// </summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> firstOfKey = [];

    /// <summary>Another spelling of this name that came before, or null.</summary>
    public string? Earlier(ReadOnlySpan<char> name)
    {
        string text = name.ToString();
        string key = CanonicalText.Key(text);
        string first = key;
        if (!Ascii.IsValid(key))
            first = firstOfKey.TryAdd(key, text) ? text : firstOfKey[key];
        return first == text ? null : first;
    }
}
