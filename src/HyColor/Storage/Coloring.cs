using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// A color per vertex, each below <paramref name="Count"/>. The array is never changed once it is here.
/// </summary>
internal sealed record Coloring(int[] Colors, int Count)
{
    /// <summary>The color of a vertex that has none yet.</summary>
    public const int None = -1;

    /// <summary>Renumbers the colors in place, keeping their order, so that none is skipped.</summary>
    public static Coloring Compacted(int[] colors)
    {
        int highest = None;
        foreach (int color in colors)
            highest = Math.Max(highest, color);
        int[] renamed = Blank(highest + 1);
        foreach (int color in colors)
            renamed[color] = 0;

        int count = 0;
        foreach (ref int name in renamed.AsSpan())
        {
            if (name != None)
                name = count++;
        }

        if (count <= highest)
        {
            foreach (ref int color in colors.AsSpan())
                color = renamed[color];
        }

        return new Coloring(colors, count);
    }

    /// <summary>A copy of a partial coloring whose colors may be far apart, with colors that count up from 0.</summary>
    public static int[] Ranked(int[] colors)
    {
        int[] used = Array.FindAll([.. new HashSet<int>(colors)], color => color >= 0);
        Array.Sort(used);
        return Array.ConvertAll(colors, color => color < 0 ? None : Array.BinarySearch(used, color));
    }

    public static int[] Blank(int vertexCount) => LargeArray.Filled(vertexCount, None);

    /// <summary>A copy for so many vertices: cut off, or filled up with <see cref="None"/>.</summary>
    public static int[] Resized(ReadOnlySpan<int> colors, int vertexCount)
    {
        int[] copy = LargeArray.Unset<int>(vertexCount);
        int kept = Math.Min(colors.Length, vertexCount);
        colors[..kept].CopyTo(copy);
        copy.AsSpan(kept).Fill(None);
        return copy;
    }

    /// <summary>The first vertices' colors with only the largest classes kept, and those numbered from 0.</summary>
    public int[] KeepLargestClasses(int classCount, int vertexCount)
    {
        int[] colors = Resized(Colors, vertexCount);

        // A key has the size of a class in its upper half. Its lower half lets the lower color win a tie.
        long[] bySize = new long[Count];
        for (int c = 0; c < Count; c++)
            bySize[c] = Count - 1 - c;
        foreach (int color in colors)
        {
            if (color != None)
                bySize[color] += 1L << 32;
        }

        Array.Sort(bySize);
        int[] renamed = new int[Count];
        for (int rank = 0; rank < Count; rank++)
        {
            int color = Count - 1 - (int)bySize[^(rank + 1)];
            renamed[color] = rank < classCount ? rank : None;
        }

        foreach (ref int color in colors.AsSpan())
            color = color == None ? None : renamed[color];
        return colors;
    }
}
