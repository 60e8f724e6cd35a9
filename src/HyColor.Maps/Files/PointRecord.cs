using HyColor.Maps.Shapes;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HyColor.Maps.Files;

/// <summary>One point or multipoint record of a .shp file. Heights and measures follow the points, unread.</summary>
internal static class PointRecord
{
    private const int PointAt = 4, CountAt = 36, PointsAt = 40, PointBytes = 16;

    public static bool IsPoints(int type) => IsSingle(type) || IsMultiple(type);

    /// <returns>Null if the record is damaged.</returns>
    public static Xy[]? Read(ReadOnlySpan<byte> record)
    {
        int type = record.Length >= PointAt ? ReadInt32LittleEndian(record) : -1;
        if (type == ShapeRecord.Null)
            return [];
        if (IsSingle(type))
            return ReadPoints(record[PointAt..], 1);
        return IsMultiple(type) && record.Length >= PointsAt
            ? ReadPoints(record[PointsAt..], ReadInt32LittleEndian(record[CountAt..]))
            : null;
    }

    /// <summary>Each kind is plain, or has heights, or has measures.</summary>
    private static bool IsSingle(int type) => type is 1 or 11 or 21;

    private static bool IsMultiple(int type) => type is 8 or 18 or 28;

    private static Xy[]? ReadPoints(ReadOnlySpan<byte> bytes, int count)
    {
        if (count < 0 || (long)count * PointBytes > bytes.Length)
            return null;
        var points = new Xy[count];
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<byte> point = bytes[(i * PointBytes)..];
            points[i] = new Xy(ReadDoubleLittleEndian(point), ReadDoubleLittleEndian(point[sizeof(double)..]));
        }

        return points;
    }
}
