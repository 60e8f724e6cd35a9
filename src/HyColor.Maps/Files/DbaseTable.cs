using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HyColor.Maps.Files;

/// <summary>The .dbf of a shapefile: a header, the fields, and rows of text in fixed widths.</summary>
internal sealed class DbaseTable
{
    private const int HeaderBytes = 32, FieldBytes = 32, NameBytes = 11;
    private const int CountAt = 4, RowsStartAt = 8, RowBytesAt = 10, LanguageAt = 29, WidthAt = 16, DecimalsAt = 17;
    private const byte EndOfFields = 0x0D;

    private readonly ReadOnlyMemory<byte> rows;
    private readonly int rowBytes;
    private readonly List<Field> fields = [];
    private readonly Encoding encoding;
    private readonly string[] names;

    public DbaseTable(MapFile file, ReadOnlyMemory<byte> content)
    {
        const string CutShort = "The .dbf file is damaged or cut short. Copy or download it again.";
        ReadOnlySpan<byte> bytes = content.Length >= HeaderBytes ? content.Span : throw file.Fault(CutShort);
        Count = ReadInt32LittleEndian(bytes[CountAt..]);
        rowBytes = ReadUInt16LittleEndian(bytes[RowBytesAt..]);
        int start = ReadUInt16LittleEndian(bytes[RowsStartAt..]);
        if (Count < 0 || start < HeaderBytes || start + (long)Count * rowBytes > bytes.Length)
            throw file.Fault(CutShort);
        rows = content[start..];

        // Each row starts with the mark of deletion.
        int offset = 1;
        for (int at = HeaderBytes; at + FieldBytes <= start && bytes[at] != EndOfFields; at += FieldBytes)
        {
            char type = char.ToUpperInvariant((char)bytes[at + NameBytes]);
            ReadOnlySpan<byte> name = bytes.Slice(at, NameBytes);
            name = name.Contains((byte)0) ? name[..name.IndexOf((byte)0)] : name;
            fields.Add(new Field(name.ToArray(), type, offset, bytes[at + WidthAt], bytes[at + DecimalsAt]));
            offset += fields[^1].Width;
        }

        if (offset > rowBytes)
            throw file.Fault(CutShort);
        encoding = ChooseEncoding(file, bytes[LanguageAt]);
        names = [.. fields.Select(field => encoding.GetString(field.Name).Trim())];
    }

    public int Count { get; }

    public bool IsDeleted(int row) => rows.Span[row * rowBytes] == '*';

    /// <summary>The row as the properties of a GeoJSON feature.</summary>
    public byte[] ToJson(int row)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text, new JsonWriterOptions { Encoder = ColoredFeatures.Escaping }))
        {
            json.WriteStartObject();
            for (int i = 0; i < fields.Count; i++)
            {
                json.WritePropertyName(names[i]);
                WriteValue(json, fields[i], Cell(row, fields[i]));
            }

            json.WriteEndObject();
        }

        return text.WrittenSpan.ToArray();
    }

    private ReadOnlySpan<byte> Cell(int row, Field field) =>
        rows.Span.Slice(row * rowBytes + field.Offset, field.Width);

    private void WriteValue(Utf8JsonWriter json, Field field, ReadOnlySpan<byte> cell)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        string text = encoding.GetString(cell).Split('\0')[0].Trim();
        if (field is { Type: 'I', Width: 4 })
            json.WriteNumberValue(ReadInt32LittleEndian(cell));
        else if (field.IsNumber && field.Decimals == 0 && long.TryParse(text, plain, out long whole))
            json.WriteNumberValue(whole);
        else if (field.IsNumber && double.TryParse(text.Replace(',', '.'), plain, out double real)
            && double.IsFinite(real))
            json.WriteNumberValue(real);
        else if (field.Type == 'L' && text is [char letter] && "TtYyFfNn".Contains(letter))
            json.WriteBooleanValue("TtYy".Contains(letter));
        else if (field.Type == 'D' && DateOnly.TryParseExact(text, "yyyyMMdd", plain, default, out DateOnly day))
            json.WriteStringValue(day.ToString("O", plain));
        else if (field.Type == 'C' && text.Length > 0)
            json.WriteStringValue(text);
        else
            json.WriteNullValue();
    }

    /// <summary>
    /// The .cpg decides, and else the header. But text that is valid UTF-8 hardly ever is anything else, and many
    /// writers leave a default in the header.
    /// </summary>
    private Encoding ChooseEncoding(MapFile file, byte languageDriver)
    {
        int valid = 0, invalid = 0;
        foreach (Field field in fields)
        {
            Tally(field.Name);
            for (int row = 0; row < Count && field.Type == 'C'; row++)
                Tally(Cell(row, field));
        }

        Encoding? stated = CodePages.ByName(Encoding.UTF8.GetString(file.Companion(".cpg").GetValueOrDefault().Span));
        if (stated is not (null or UTF8Encoding))
            return stated;

        // A field that is too narrow may cut a letter in two, so a few invalid cells prove nothing.
        if (valid >= invalid)
            return Encoding.UTF8;
        if (CodePages.ByLanguageDriver(languageDriver) is { } declared)
            return declared;
        file.Warnings.Add("The .dbf is not UTF-8 and names no other code page, so it was read as Windows-1252. "
            + "If names look wrong, put the code page in a .cpg file beside it.");
        return CodePages.Western;

        void Tally(ReadOnlySpan<byte> cell)
        {
            if (!Utf8.IsValid(cell))
                invalid++;
            else if (!Ascii.IsValid(cell))
                valid++;
        }
    }

    private sealed record Field(byte[] Name, char Type, int Offset, int Width, int Decimals)
    {
        public bool IsNumber => Type is 'N' or 'F';
    }
}
