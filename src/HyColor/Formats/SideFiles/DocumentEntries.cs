using System.Text.Json;
using System.Xml;
using HyColor.Formats.Text;
using HyColor.Formats.Writers;

namespace HyColor.Formats.SideFiles;

/// <summary>The entries of a coloring that is stored as JSON or as GraphML.</summary>
internal static class DocumentEntries
{
    public static List<SideEntry> ReadJson(TextInput input)
    {
        return StoredJson.Read(input, "coloring", root =>
            StoredJson.Member(root, "coloring") is { ValueKind: JsonValueKind.Array } list
                ? list.EnumerateArray().Select(EntryOf).ToList()
                : throw input.FaultAt(null, "This is no coloring: it has no list called \"coloring\"."));

        SideEntry EntryOf(JsonElement element)
        {
            string source = Text("vertex") ?? Text("source")
                ?? throw input.FaultAt(null, $"The entry {element.GetRawText().AsSpan()} names no vertex.");
            return new SideEntry(source, Text("target"), Text("color") ?? "", Line: null);

            string? Text(string key) => StoredJson.Text(StoredJson.Member(element, key));
        }
    }

    public static List<SideEntry> ReadGraphML(TextInput input, ColoringProblem problem)
    {
        try
        {
            using var xml = XmlReader.Create(
                new ForwardStream(input.Read), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
            return [.. EntriesIn(xml, new XmlIds(problem.Names, problem.VertexCount))];
        }
        catch (XmlException error)
        {
            throw input.FaultAt(
                error.LineNumber > 0 ? error.LineNumber : null, $"This is not valid XML. {error.Message}");
        }
    }

    private static IEnumerable<SideEntry> EntriesIn(XmlReader xml, XmlIds ids)
    {
        HashSet<string?> colorKeys = [];
        SideEntry? owner = null;
        while (xml.Read())
        {
            long line = ((IXmlLineInfo)xml).LineNumber;
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "key" when xml["attr.name"] == "color":
                    colorKeys.Add(xml["id"]);
                    break;
                case "node":
                    owner = new SideEntry(NameIn("id"), null, "", line);
                    break;
                case "edge":
                    owner = new SideEntry(NameIn("source"), NameIn("target"), "", line);
                    break;
                case "data" when owner is not null && colorKeys.Contains(xml["key"]):
                    yield return owner with { Value = xml.ReadString().Trim(), IsPosition = true };
                    break;
            }
        }

        string NameIn(string attribute) => ids.NameOf(xml[attribute] ?? "");
    }
}
