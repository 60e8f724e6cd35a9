using System.Runtime.InteropServices;
using System.Text;

namespace HyColor.Native;

/// <summary>
/// Copies values from and to the caller's memory. Neither side keeps a pointer into the other's arrays, so a caller may
/// walk away from a running call.
/// </summary>
internal static unsafe class NativeValue
{
    public static object Read(FieldType type, void* data, long size)
    {
        if (size < 0 || (data is null && size > 0))
            throw new ArgumentOutOfRangeException(nameof(size));
        return type switch
        {
            FieldType.Integer or FieldType.Call => Copy<long>(data, size).Single(),
            FieldType.Number => Copy<double>(data, size).Single(),
            FieldType.Text => Encoding.UTF8.GetString(Copy<byte>(data, size)),
            FieldType.Integers => Copy<int>(data, size),
            FieldType.Numbers => Copy<double>(data, size),
            FieldType.Texts => Encoding.UTF8.GetString(Copy<byte>(data, size)).Split('\0')[..^1],
            FieldType.Bytes => Copy<byte>(data, size),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };
    }

    /// <summary>One block for the caller to free: the fields, an empty one, and then each name and its data.</summary>
    public static nint Write(Reply reply)
    {
        Encoded[] values = [.. reply.Fields.Select(field => Encode(field.Value))];
        Encoded[] names = [.. reply.Fields.Select(field => Encode(new[] { field.Name }))];
        long tableSize = (values.Length + 1) * sizeof(Field);
        long size = tableSize + names.Concat(values).Sum(part => part.AlignedSize);

        nint block = Marshal.AllocHGlobal((nint)size);
        var fields = (Field*)block;
        byte* next = (byte*)block + tableSize;
        for (int i = 0; i < values.Length; i++)
        {
            nint name = Append(names[i], ref next);
            nint data = Append(values[i], ref next);
            fields[i] = new Field(name, data, values[i].Size, values[i].Type);
        }

        fields[values.Length] = default;
        return block;
    }

    private static T[] Copy<T>(void* data, long size)
        where T : unmanaged => size % sizeof(T) == 0
        ? new ReadOnlySpan<T>(data, checked((int)(size / sizeof(T)))).ToArray()
        : throw new ArgumentOutOfRangeException(nameof(size));

    private static Encoded Encode(object value) => value switch
    {
        bool truth => Encode(truth ? 1L : 0L),
        int integer => Encode((long)integer),
        long integer => Encoded.Of(FieldType.Integer, [integer]),
        double number => Encoded.Of(FieldType.Number, [number]),
        TimeSpan time => Encode(time.TotalSeconds),
        Enum word => Encode(word.ToString().ToLowerInvariant()),
        string text => Encoded.Of(FieldType.Text, Encoding.UTF8.GetBytes(text)),
        IEnumerable<int> integers => Encoded.Of(FieldType.Integers, integers as int[] ?? [.. integers]),
        IEnumerable<double> numbers => Encoded.Of(FieldType.Numbers, numbers as double[] ?? [.. numbers]),
        IEnumerable<string> texts => Encoded.Of(FieldType.Texts, Encoding.UTF8.GetBytes(Terminated(texts))),
        _ => throw new NotSupportedException($"A field cannot hold a {value.GetType()}."),
    };

    /// <summary>A zero within a text would end it, and so gives way to its Unicode picture.</summary>
    private static string Terminated(IEnumerable<string> texts) =>
        string.Concat(texts.Select(text => text.Replace('\0', '␀') + '\0'));

    private static nint Append(Encoded part, ref byte* next)
    {
        byte* start = next;
        fixed (byte* source = &MemoryMarshal.GetArrayDataReference(part.Data))
            Buffer.MemoryCopy(source, start, part.Size, part.Size);
        next += part.AlignedSize;
        return (nint)start;
    }

    /// <summary>The <c>hycolor_field</c> of hycolor.h.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Field(nint Name, nint Data, long Size, FieldType Type);

    private readonly record struct Encoded(FieldType Type, Array Data, long Size)
    {
        public long AlignedSize => (Size + sizeof(long) - 1) / sizeof(long) * sizeof(long);

        public static Encoded Of<T>(FieldType type, T[] data)
            where T : unmanaged => new(type, data, data.LongLength * sizeof(T));
    }
}
