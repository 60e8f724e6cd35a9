using System.IO.Compression;
using System.IO.Hashing;

namespace HyColor.Maps.Files;

/// <summary>The unpacked bytes of a map, and the files that go with it in its folder or archive.</summary>
internal sealed class MapFile
{
    private const int BlockBytes = 1 << 16;

    private readonly CancellationToken cancellationToken;
    private Func<string, ReadOnlyMemory<byte>?> companion = _ => default(ReadOnlyMemory<byte>?);

    private MapFile(string name, CancellationToken cancellationToken)
    {
        Name = name;
        this.cancellationToken = cancellationToken;
    }

    public string Name { get; }

    public ReadOnlyMemory<byte> Content { get; private set; }

    public List<string> Warnings { get; } = [];

    public static MapFile Open(string path, CancellationToken cancellationToken)
    {
        var file = new MapFile(path, cancellationToken);
        file.companion = extension => Beside(path, extension) is { } other
            ? file.ReadFile(other)
            : default(ReadOnlyMemory<byte>?);

        // Any part of a shapefile stands for the whole.
        string main = HasExtension(path, ".dbf", ".shx", ".prj", ".cpg") && File.Exists(path)
            ? Beside(path, ".shp") ?? throw file.Fault("This is a part of a shapefile, but its .shp is not beside it.")
            : path;
        file.Unpack(file.ReadFile(main));
        return file;
    }

    public static MapFile Open(Stream stream, string name, CancellationToken cancellationToken)
    {
        var file = new MapFile(name, cancellationToken);
        file.Unpack(file.ReadAll(stream));
        return file;
    }

    /// <summary>A file that another reader opens. It has only its name and its warnings here.</summary>
    public static MapFile Named(string name) => new(name, default);

    /// <summary>The file of the same name with another extension, in any case, or null if there is none.</summary>
    public ReadOnlyMemory<byte>? Companion(string extension) => companion(extension);

    public InputException Fault(string cause, long? line = null) => new(Name, line, cause);

    private static bool HasExtension(string path, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static string? Beside(string path, string extension)
    {
        string stem = Path.ChangeExtension(HasExtension(path, ".gz") ? path[..^".gz".Length] : path, null);
        return new[] { stem + extension, stem + extension.ToUpperInvariant(), $"{stem}{extension}.gz" }
            .FirstOrDefault(File.Exists);
    }

    private ReadOnlyMemory<byte> ReadFile(string path)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
            return ReadAll(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "This is a folder. Name the map in it."
                : File.Exists(path) ? $"The file cannot be read. {error.Message}"
                : "The file does not exist.";
            throw new InputException(path, null, cause, error);
        }
    }

    /// <summary>The rest of a stream, decompressed if it is gzipped.</summary>
    private ReadOnlyMemory<byte> ReadAll(Stream stream)
    {
        ArraySegment<byte> bytes = Copy(stream);
        if (bytes is not [0x1F, 0x8B, ..])
            return bytes;
        using var gzip = new GZipStream(new MemoryStream(bytes.Array!, 0, bytes.Count), CompressionMode.Decompress);
        return Decompressing(() => Copy(gzip));
    }

    private ArraySegment<byte> Copy(Stream stream)
    {
        long expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        var all = new MemoryStream(expected <= Array.MaxLength ? (int)Math.Max(0, expected) : throw TooLarge());
        byte[] block = new byte[BlockBytes];
        while (stream.Read(block) is > 0 and int count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            all.Write(block, 0, all.Length + count <= Array.MaxLength ? count : throw TooLarge());
        }

        return new ArraySegment<byte>(all.GetBuffer(), 0, (int)all.Length);
    }

    private InputException TooLarge() => Fault("A map's file may hold up to 2 GB. Simplify its shapes first.");

    private void Unpack(ReadOnlyMemory<byte> bytes)
    {
        Content = bytes;
        if (!bytes.Span.StartsWith("PK"u8))
            return;

        ZipArchiveEntry[] entries = Decompressing(() => new ZipArchive(new MemoryStream(bytes.ToArray())).Entries
            .Where(entry => !entry.Name.StartsWith('.')).ToArray());
        ZipArchiveEntry[] maps = Array.FindAll(entries, entry => HasExtension(entry.Name, ".shp", ".geojson"));
        if (maps.Length == 0)
            maps = Array.FindAll(entries, entry => HasExtension(entry.Name, ".json"));
        if (maps is not [ZipArchiveEntry main])
        {
            string names = string.Join(", ", maps.Take(20).Select(entry => entry.FullName));
            throw Fault(maps.Length == 0
                ? "The archive holds no .shp or .geojson file."
                : $"The archive holds several maps: {names}. Unpack the one you mean.");
        }

        Content = Extract(main);
        companion = extension => Array.Find(entries, entry => entry.FullName.Equals(
            Path.ChangeExtension(main.FullName, extension), StringComparison.OrdinalIgnoreCase)) is { } other
            ? Extract(other)
            : default(ReadOnlyMemory<byte>?);
    }

    private ReadOnlyMemory<byte> Extract(ZipArchiveEntry entry) => Decompressing(() =>
    {
        if (entry.IsEncrypted)
            throw Fault("The archive is encrypted. Unpack it first.");
        using Stream stream = entry.Length <= Array.MaxLength ? entry.Open() : throw TooLarge();
        ArraySegment<byte> bytes = Copy(stream);

        // The framework does not compare the checksum.
        return Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
    });

    private T Decompressing<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentOutOfRangeException)
        {
            throw new InputException(
                Name, null, "The compressed data is damaged or cut short. Copy or download the file again.", error);
        }
    }
}
