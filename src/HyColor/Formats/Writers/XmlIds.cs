using HyColor.Storage;

namespace HyColor.Formats.Writers;

/// <summary>
/// The ids of vertices in GraphML. An id is the name, unless that has a character that XML cannot hold. Writing a
/// coloring and reading it back share this, so every id finds its vertex again.
/// </summary>
internal sealed class XmlIds
{
    private readonly Dictionary<string, string> idOfName = [];
    private readonly Dictionary<string, string> nameOfId = [];

    public XmlIds(VertexNames names, int count)
    {
        for (int v = 0; v < count; v++)
        {
            if (names.TryGetNumber(v, out _))
                continue;
            string name = names[v];
            string id = Quoting.Pictured(name);
            if (id == name)
                continue;

            // Another vertex may have the very pictures in its name.
            while (names.Find(id) >= 0 || !nameOfId.TryAdd(id, name))
                id += "'";
            idOfName[name] = id;
        }
    }

    public string IdOf(string name) => idOfName.GetValueOrDefault(name, name);

    public string NameOf(string id) => nameOfId.GetValueOrDefault(id, id);
}
