using System.Globalization;

namespace HyColor.Formats.Tables;

/// <summary>
/// Tells what a JSON list directly within a list is: a name such as (0, 1) where the keys are such, a name with its
/// weight, or else more names. So no name in it is lost.
/// </summary>
/// <param name="owners">The dictionary or the array whose children have the lists.</param>
internal sealed class InnerLists(JsonValue owners)
{
    private readonly bool areNames = KeyOf(owners, owners.Children.FirstOrDefault(owners), 0) is ['(', ..];

    private HashSet<string?> Keys =>
        field ??= [.. owners.Children.Select((child, position) => KeyOf(owners, child, position))];

    /// <summary>What names a child: its key in a dictionary, the id of a record, or else its position.</summary>
    public static string KeyOf(JsonValue owners, JsonValue child, int position) => owners.IsObject
        ? child.Key
        : (child.IsObject ? child.Name : null) ?? position.ToString(CultureInfo.InvariantCulture);

    public bool IsKey(JsonValue list) => areNames && Keys.Contains(list.Name);

    public IEnumerable<Element> Elements(JsonValue list)
    {
        if (areNames || !list.Children.Any(element => element.IsArray))
            return list.Children.Select(element => new Element(element));
        return list.Children.All(IsWeighted)
            ? list.Children.Select(pair => new Element(pair.Children.First(), pair.Children.Last()))
            : list.Children.SelectMany(element => element.IsArray ? Elements(element) : [new(element)]);
    }

    /// <summary>Two numbers may as well be two names, unless the first is a key.</summary>
    private bool IsWeighted(JsonValue pair) =>
        pair.IsArray && pair.Children.ToArray() is [var name, { IsQuoted: false, IsArray: false }]
        && (name.IsQuoted || Keys.Contains(name.Name));

    /// <summary>A name or a record in a list.</summary>
    internal sealed record Element(JsonValue Value, JsonValue? Weight = null);
}
