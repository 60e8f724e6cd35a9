namespace HyColor.Native;

/// <summary>The <c>hycolor_state</c> of hycolor.h.</summary>
internal enum CallState
{
    Refused = -1,
    Done,
    Failed,
    Progress,
    Running,
}
