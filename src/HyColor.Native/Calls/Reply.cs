namespace HyColor.Native;

/// <summary>Named values for the caller, of the types that <see cref="NativeValue"/> writes.</summary>
internal sealed class Reply(CallState state = CallState.Done)
{
    public CallState State => state;

    public List<(string Name, object Value)> Fields { get; } = [];

    /// <summary>What stays on this side, for calls that are given this one as an argument.</summary>
    public object? Product { get; init; }

    /// <summary>Adds a field, unless its value is null.</summary>
    public object? this[string name]
    {
        set
        {
            if (value is not null)
                Fields.Add((name, value));
        }
    }
}
