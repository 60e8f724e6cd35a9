namespace HyColor.Native;

/// <summary>
/// Concessions cross as three parallel lists: the item, the item that it clashes with (-1 if it is left out), and the
/// weight.
/// </summary>
internal static class Concessions
{
    public static void AddTo(Reply reply, string name, IReadOnlyList<Concession> concessions)
    {
        if (concessions.Count == 0)
            return;
        reply[name] = concessions.Select(concession => concession.Item);
        reply[$"{name}_with"] = concessions.Select(concession => concession.ClashesWith ?? -1);
        reply[$"{name}_weights"] = concessions.Select(concession => concession.Weight);
    }
}
