#include "simd/isa.h"

#include <stdlib.h>
#include <string.h>

static const char *const names[] = {
    [GB_ISA_AUTO] = "auto",     [GB_ISA_SCALAR] = "scalar", [GB_ISA_AVX2] = "avx2",
    [GB_ISA_AVX512] = "avx512", [GB_ISA_NEON] = "neon",
};

/* The features asked for here are those that the Makefile turns on for each build of a kernel. */
bool gb_isa_is_supported(gb_isa isa)
{
#if defined(__x86_64__)
    bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    if (isa == GB_ISA_AVX2)
        return avx2;
    if (isa == GB_ISA_AVX512)
        return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
#elif defined(__aarch64__)
    if (isa == GB_ISA_NEON)
        return true;
#endif
    return isa == GB_ISA_SCALAR;
}

gb_isa gb_isa_preferred(void)
{
    const char *forced = getenv(GB_ISA_VARIABLE);
    bool is_forced = forced && *forced && strcmp(forced, names[GB_ISA_AUTO]) != 0;
    for (gb_isa isa = GB_ISA_NEON; isa != GB_ISA_AUTO; isa--)
        if (is_forced ? strcmp(forced, names[isa]) == 0 : gb_isa_is_supported(isa))
            return isa;
    return GB_ISA_AUTO;
}

const char *gb_isa_name(gb_isa isa)
{
    return names[isa];
}
