using System.Text;
using System.Text.Json;
using HyColor.Maps.Shapes;

namespace HyColor.Maps.Files;

/// <summary>A shape and its properties, which stay JSON until one is asked for.</summary>
/// <param name="Shape">Its polygons.</param>
/// <param name="Id">Its id as text, if it has one.</param>
/// <param name="Properties">A JSON object, or nothing.</param>
/// <param name="Write">Writes it as GeoJSON, with other properties.</param>
internal sealed record Feature(
    Shape Shape, string? Id, ReadOnlyMemory<byte> Properties, Action<Stream, byte[]> Write)
{
    /// <summary>A key, a string or a number as text. Null for a blank, and for any other kind of value.</summary>
    public static string? TextOf(ref Utf8JsonReader json) => json.TokenType switch
    {
        JsonTokenType.String => StringOf(ref json).Trim() is { Length: > 0 } text ? text : null,
        JsonTokenType.PropertyName => StringOf(ref json),
        JsonTokenType.Number => Encoding.UTF8.GetString(json.ValueSpan),
        _ => null,
    };

    /// <summary>The text of a property.</summary>
    public string? this[string key] => Members().LastOrDefault(member => member.Key == key).Text;

    public List<Member> Members()
    {
        List<Member> members = [];
        if (Properties.IsEmpty)
            return members;
        var json = new Utf8JsonReader(Properties.Span, GeoJsonReader.Leniency);
        json.Read();
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            int start = (int)json.TokenStartIndex;
            string key = StringOf(ref json);
            json.Read();
            string? text = TextOf(ref json);
            bool isNumber = json.TokenType == JsonTokenType.Number;
            json.Skip();
            members.Add(new Member(key, text, isNumber, Properties[start..(int)json.BytesConsumed]));
        }

        return members;
    }

    private static string StringOf(ref Utf8JsonReader json)
    {
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            // JSON can escape half a surrogate pair, which is no text.
            return Encoding.UTF8.GetString(json.ValueSpan);
        }
    }

    /// <summary>One property, with its key and value as the file spells them.</summary>
    internal readonly record struct Member(string Key, string? Text, bool IsNumber, ReadOnlyMemory<byte> Json);
}
