namespace HyColor.Kernels;

/// <summary>Four floats in a ring.</summary>
/// <typeparam name="T">The type itself.</typeparam>
internal interface IQuad<T> : IFloats<T>
    where T : unmanaged, IQuad<T>
{
    /// <summary>Lane i gets the value of lane i + 1.</summary>
    T Next();

    /// <summary>Lane i gets the value of lane i + 2.</summary>
    T Opposite();

    /// <summary>Lane i gets the value of lane i - 1.</summary>
    T Previous();
}
