namespace HyColor.Native;

/// <summary>The <c>hycolor_type</c> of hycolor.h.</summary>
internal enum FieldType
{
    Integer,
    Number,
    Text,
    Integers,
    Numbers,
    Texts,
    Bytes,
    Call,
}
