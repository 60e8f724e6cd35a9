using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using HyColor.Maps.Files;
using NetTopologySuite.Geometries;

namespace HyColor.Cli.Report.Maps;

/// <summary>A map as a PNG image, for one with too many regions to give each a path.</summary>
internal static class Bitmap
{
    /// <summary>At a byte a pixel, even an image that does not compress stays within the report's limit.</summary>
    private const int MostPixels = 1_200_000;

    /// <summary>The first of an image's 256 paints is the white background.</summary>
    private const int MostFills = 255;

    /// <param name="sketch">The regions.</param>
    /// <param name="colors">The color of each, or -1.</param>
    /// <param name="paints">The paint of each color.</param>
    public static byte[] Of(Sketch sketch, IReadOnlyList<int> colors, Paints paints)
    {
        double scale = Math.Min(1, Math.Sqrt(MostPixels / (sketch.Width * sketch.Height)));
        int width = (int)Math.Ceiling(scale * sketch.Width);
        int height = (int)Math.Ceiling(scale * sketch.Height);

        // Each row starts with a zero, which tells PNG that it is not filtered.
        byte[] pixels = new byte[(width + 1) * height];
        foreach (int region in sketch.LargestFirst.Where(region => colors[region] >= 0))
        {
            List<(int Row, int Column)> crossings = Crossings(sketch.Regions[region], scale);
            for (int i = 0; i < crossings.Count; i += 2)
            {
                (int row, int from) = crossings[i];
                pixels.AsSpan(row * (width + 1) + 1 + from, crossings[i + 1].Column - from)
                    .Fill((byte)(1 + colors[region] % MostFills));
            }
        }

        IEnumerable<int> used = Enumerable.Range(0, Math.Min(MostFills, colors.Max() + 1));
        return Png(width, height, pixels, ["#ffffff", .. used.Select(color => paints[color])]);
    }

    /// <summary>Where the rings cross the middle of each row, in order. The inside lies between every two.</summary>
    private static List<(int Row, int Column)> Crossings(Coordinate[][] rings, double scale)
    {
        List<(int Row, int Column)> crossings = [];
        foreach (Coordinate[] ring in rings)
        {
            for (int i = 1; i < ring.Length; i++)
            {
                (Coordinate top, Coordinate bottom) =
                    ring[i - 1].Y < ring[i].Y ? (ring[i - 1], ring[i]) : (ring[i], ring[i - 1]);
                for (int row = Pixel(top.Y); row < Pixel(bottom.Y); row++)
                {
                    double share = Math.Clamp(((row + 0.5) / scale - top.Y) / (bottom.Y - top.Y), 0, 1);
                    crossings.Add((row, Pixel(double.Lerp(top.X, bottom.X, share))));
                }
            }
        }

        crossings.Sort();
        return crossings;

        int Pixel(double position) => (int)(position * scale + 0.5);
    }

    private static byte[] Png(int width, int height, byte[] rows, IEnumerable<string> paints)
    {
        const byte BitsPerPixel = 8, UsesPalette = 3;
        byte[] size = [.. BigEndian((uint)width), .. BigEndian((uint)height)];
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, CompressionLevel.Optimal))
            deflate.Write(rows);
        return
        [
            0x89, .. "PNG\r\n\u001a\n"u8,
            .. Chunk("IHDR"u8, [.. size, BitsPerPixel, UsesPalette, 0, 0, 0]),
            .. Chunk("PLTE"u8, [.. paints.SelectMany(paint => Convert.FromHexString(paint[1..]))]),
            .. Chunk("IDAT"u8, packed.ToArray()),
            .. Chunk("IEND"u8, []),
        ];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] body = [.. type, .. data];
        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(Crc32.HashToUInt32(body))];
    }

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
