using System.Text.Json;
using System.Xml;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>The entries of a coloring that is stored as JSON or as GraphML.</summary>
internal static class DocumentEntries
{
    public static void ReadJson(TextInput input, Action<SideEntry> take) => StoredJson.Read(input, "coloring", root =>
    {
        if (StoredJson.Member(root, "coloring") is not { ValueKind: JsonValueKind.Array } list)
            throw input.FaultAt(null, "This is no coloring: it has no list called \"coloring\".");
        foreach (JsonElement element in list.EnumerateArray())
        {
            take(new SideEntry(
                Text("vertex") ?? Text("source")
                    ?? throw input.FaultAt(null, $"The entry {element.GetRawText().AsSpan()} names no vertex."),
                Text("target"),
                Text("color") ?? "",
                Line: null));

            string? Text(string key) => StoredJson.Text(StoredJson.Member(element, key));
        }

        return true;
    });

    public static void ReadGraphML(TextInput input, Action<SideEntry> take)
    {
        try
        {
            using var xml = XmlReader.Create(
                new ForwardStream(input.Read), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
            ReadGraphML(xml, take);
        }
        catch (XmlException error)
        {
            throw input.FaultAt(
                error.LineNumber > 0 ? error.LineNumber : null, $"This is not valid XML. {error.Message}");
        }
    }

    private static void ReadGraphML(XmlReader xml, Action<SideEntry> take)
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
                    owner = new SideEntry(xml["id"] ?? "", null, "", line);
                    break;
                case "edge":
                    owner = new SideEntry(xml["source"] ?? "", xml["target"] ?? "", "", line);
                    break;
                case "data" when owner is not null && colorKeys.Contains(xml["key"]):
                    take(owner with { Value = xml.ReadString().Trim() });
                    break;
            }
        }
    }
}
