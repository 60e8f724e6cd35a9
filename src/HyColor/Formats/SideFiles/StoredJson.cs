using System.Text.Json;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;

namespace HyColor.Formats.SideFiles;

/// <summary>What the readers of stored colorings and certificates share.</summary>
internal static class StoredJson
{
    /// <summary>Parses the input as one object of a version that is known, and gives it to a reader.</summary>
    public static T Read<T>(TextInput input, string what, Func<JsonElement, T> read)
    {
        var options = new JsonDocumentOptions
        {
            AllowDuplicateProperties = false,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            using JsonDocument document = JsonDocument.Parse(input.ReadToEnd(), options);
            JsonElement root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Object)
                throw input.FaultAt(null, $"This is no {what}: it should be one JSON object.");
            if (Member(root, "version") is { } version && !(Whole(version) is >= 1 and <= CertificateWriter.Version))
            {
                string cause = Whole(version) > 0 ? "needs a later HyColor" : "should be a whole number such as 1";
                throw input.FaultAt(null, $"This {what} has version {version.GetRawText().AsSpan()}, which {cause}.");
            }

            return read(root);
        }
        catch (JsonException error)
        {
            string cause = error.Message.Split(" LineNumber:")[0];
            throw input.FaultAt(error.LineNumber + 1, $"This is no {what}, as it is not valid JSON. {cause}");
        }
        catch (InvalidOperationException error)
        {
            throw input.FaultAt(null, $"This {what} holds text that is not Unicode. {error.Message}");
        }
    }

    /// <summary>An object's member, or null where it is absent or null.</summary>
    public static JsonElement? Member(JsonElement parent, string key) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out JsonElement member)
        && member.ValueKind != JsonValueKind.Null
            ? member
            : null;

    public static int? Whole(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetInt32(out int number) ? number : null;

    /// <summary>A string, or a number as it is written, or else null.</summary>
    public static string? Text(JsonElement? element) => element?.ValueKind switch
    {
        JsonValueKind.String => element.Value.GetString(),
        JsonValueKind.Number => element.Value.GetRawText(),
        _ => null,
    };
}
