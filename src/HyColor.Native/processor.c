/*
 * Tells whether the processor has the instructions that the library was compiled for. This is the one function in C,
 * because the runtime starts with the first call into C#, and ends the process if an instruction is missing.
 */
#include "hycolor.h"

#if defined(NEEDS_X86_64_V3) || defined(NEEDS_X86_64_V2)
#include <cpuid.h>

static int has_all(unsigned features, unsigned wanted) { return (features & wanted) == wanted; }

int32_t hycolor_is_supported(void) {
    unsigned eax = 0, ebx = 0, basic = 0, edx = 0;
    __get_cpuid(1, &eax, &ebx, &basic, &edx);
    int is_supported = has_all(basic, bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT);

#ifdef NEEDS_X86_64_V3
    unsigned extended = 0;
    __get_cpuid(0x80000001, &eax, &ebx, &extended, &edx);

    /* The builtin also asks whether the operating system saves the wide registers. */
    is_supported = is_supported && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                   __builtin_cpu_supports("bmi2") && has_all(basic, bit_FMA | bit_F16C | bit_MOVBE) &&
                   has_all(extended, bit_LZCNT);
#endif
    return is_supported;
}
#else
int32_t hycolor_is_supported(void) { return 1; }
#endif
