namespace HyColor.Maps;

/// <summary>
/// Which regions conflict, and what they are called. By default, those that share a border or overlap.
/// </summary>
public sealed record MapOptions
{
    /// <summary>Whether regions also conflict when they meet only at a point.</summary>
    public bool CornersTouch { get; init; }

    /// <summary>If given, regions or points conflict when they are at most so far apart, in the map's units.</summary>
    public double? Gap { get; init; }

    /// <summary>
    /// In place of <see cref="Gap"/>, for points in longitude and latitude: the distance on the ground of WGS 84.
    /// </summary>
    public double? GapInMeters { get; init; }

    /// <summary>For a table of points in a workbook, its sheet. By default, the one that has coordinates.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The properties that name a feature of a file, by name or by number from 1. Several are joined by a hyphen. By
    /// default it is the id, or else a property that tells all features apart, or else the position from 1. For a
    /// table they are the columns of the name, x and y, which by default their titles tell.
    /// </summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The most threads that read and compare shapes. The default is one per core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
