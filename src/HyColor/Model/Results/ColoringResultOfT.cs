namespace HyColor;

/// <summary>A result in terms of the caller's own objects.</summary>
/// <typeparam name="T">The type of the objects.</typeparam>
public sealed class ColoringResult<T> : ColoringResult
    where T : notnull
{
    private readonly Func<int, T> objectOf;
    private readonly Func<T, int> itemOf;

    internal ColoringResult(ColoringResult numbered, Func<int, T> objectOf, Func<T, int> itemOf)
        : base(numbered)
    {
        this.objectOf = objectOf;
        this.itemOf = itemOf;
    }

    /// <summary>The objects of each color, in the order of the items.</summary>
    public new IReadOnlyList<IReadOnlyList<T>> Classes => field ??= GroupByColor(objectOf);

    /// <summary>The color of an object, from 0, or -1 if it is left out or not chosen.</summary>
    /// <exception cref="ArgumentException">The object is not in the graph.</exception>
    /// <exception cref="InvalidOperationException">There is no coloring.</exception>
    public int ColorOf(T item)
    {
        if (!HasColoring)
            throw new InvalidOperationException(Reason);
        int number = itemOf(item);
        if (number < 0)
            throw new ArgumentException($"'{item}' is not in the graph.", nameof(item));
        return Colors[number];
    }
}
