using System.Formats.Tar;
using System.IO.Compression;

namespace HyColor.Formats.Text;

/// <summary>Opens the one graph file in a zip or tar archive, and recognizes the archives that are workbooks.</summary>
internal static class Archives
{
    /// <summary>Notes and right-hand sides are smaller than this.</summary>
    private const int MostHeldBytes = 32 << 20;

    public static Stream Zip(Stream packed, ByteSource source)
    {
        packed = packed.CanSeek ? packed : InMemory(packed, source, Array.MaxLength);
        ZipArchive archive = source.Own(new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true));
        if (archive.GetEntry("[Content_Types].xml") is not null)
        {
            return archive.Entries.Sum(entry => (double)entry.Length) <= InputLimits.WorkbookBytes
                ? AsWorkbook(packed, source)
                : throw TooLarge(source, InputLimits.WorkbookBytes);
        }

        if (archive.GetEntry("content.xml") is not null)
            throw Fault(source, "OpenDocument files cannot be read. Save the sheet as .xlsx or CSV.");
        string name = ArchiveChoice.Choose([.. archive.Entries.Select(entry => entry.FullName)], source.Name);
        ZipArchiveEntry chosen = archive.GetEntry(name)!;
        if (chosen.IsEncrypted)
            throw Fault(source, "The archive is encrypted. Unpack it first.");

        source.ContentName = name;
        Stream content = source.Own(Open(chosen, packed, source));

        // The framework does not compare the checksum.
        var checksum = new System.IO.Hashing.Crc32();
        return new ForwardStream(target =>
        {
            int count = content.Read(target);
            checksum.Append(target[..count]);
            bool isDamaged = count == 0 && checksum.GetCurrentHashAsUInt32() != chosen.Crc32;
            return isDamaged ? throw new InvalidDataException() : count;
        });
    }

    /// <summary>An .xls file, or an .xlsx file with a password.</summary>
    public static Stream OldWorkbook(Stream packed, ByteSource source) =>
        AsWorkbook(InMemory(packed, source, InputLimits.WorkbookBytes), source);

    /// <remarks>
    /// A tar file has no index. So entries that a later one may outrank are held, the first other is read, and the
    /// choice is checked when all names are known.
    /// </remarks>
    public static Stream Tar(Stream packed, ByteSource source)
    {
        TarReader archive = source.Own(new TarReader(new ForwardStream(packed.Read), leaveOpen: true));
        List<string> names = [];
        Dictionary<string, Stream> held = [];
        long room = MostHeldBytes;
        while (Next() is { } entry)
        {
            if (ArchiveChoice.IsNoGraph(entry.Name))
                continue;
            if (ArchiveChoice.MayBeOutranked(entry.Name) && entry.Length <= room)
            {
                held[entry.Name] = InMemory(Content(entry, () => { }), source, room);
                room -= entry.Length;
            }
            else if (!ArchiveChoice.IsCompanionOfFolder(entry.Name))
            {
                source.ContentName = entry.Name;
                return Content(entry, () => RequireChosen(entry.Name));
            }
        }

        source.ContentName = Finish();
        return held.GetValueOrDefault(source.ContentName) ?? throw Unreachable(source.ContentName);

        TarEntry? Next()
        {
            TarEntry? next = archive.GetNextEntry();
            while (next is { DataStream: null })
                next = archive.GetNextEntry();
            if (next is not null)
                names.Add(next.Name);
            return next;
        }

        void RequireChosen(string name)
        {
            while (Next() is not null)
                continue;
            if (Finish() is var chosen && chosen != name)
                throw Unreachable(chosen);
        }

        // A decompressor checks its sum only at its very end.
        string Finish()
        {
            packed.CopyTo(Stream.Null);
            return ArchiveChoice.Choose(names, source.Name);
        }

        InputException Unreachable(string chosen) =>
            Fault(source, $"The archive holds several large files. Unpack {chosen}, or the one you mean.");
    }

    private static ForwardStream Content(TarEntry entry, Action atEnd)
    {
        long left = entry.Length;
        return new ForwardStream(target =>
        {
            if (left == 0)
                return 0;
            int count = entry.DataStream!.Read(target);
            if (count == 0)
                throw new EndOfStreamException();
            left -= count;
            if (left == 0)
                atEnd();
            return count;
        });
    }

    private static Stream Open(ZipArchiveEntry entry, Stream packed, ByteSource source)
    {
        try
        {
            return entry.Open();
        }
        catch (InvalidDataException)
        {
            return OpenByOtherMethod(entry.FullName, packed, source);
        }
    }

    /// <summary>The framework knows only Deflate, while zip also has bzip2, LZMA, PPMd, xz and zstd.</summary>
    private static Stream OpenByOtherMethod(string name, Stream packed, ByteSource source)
    {
        packed.Position = 0;
        return source.Own(SharpCompress.Archives.Zip.ZipArchive.OpenArchive(packed, new() { LeaveStreamOpen = true }))
            .Entries.First(entry => entry.Key == name).OpenEntryStream();
    }

    private static Stream AsWorkbook(Stream file, ByteSource source)
    {
        file.Position = 0;
        source.Workbook = file;
        return Stream.Null;
    }

    private static MemoryStream InMemory(Stream stream, ByteSource source, long mostBytes)
    {
        var copy = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (stream.Read(block) is > 0 and int count)
        {
            if (copy.Length + count > mostBytes)
                throw TooLarge(source, mostBytes);
            copy.Write(block, 0, count);
        }

        copy.Position = 0;
        return copy;
    }

    private static InputException TooLarge(ByteSource source, long limit) => Fault(
        source, $"The file unpacks to more than the limit of {limit >> 20} MB. Save the table as CSV.");

    private static InputException Fault(ByteSource source, Message cause) => new(source.Name, null, cause.ToString());
}
