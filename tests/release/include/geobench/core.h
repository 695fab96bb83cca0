/* The types, options and statuses that every problem shares.
 *
 * Input is any finite doubles, and every decision is the one that exact arithmetic gives. No
 * function prints, exits, keeps global state or changes its input, so any may be called from
 * several threads at once. On failure the answer is empty and nothing is left allocated. The
 * floating-point environment must be the default one: round to nearest, subnormals kept. */
#ifndef GEOBENCH_CORE_H
#define GEOBENCH_CORE_H

#include <stddef.h>
#include <stdint.h>

#define GB_VERSION "0.1.0"

#ifdef __cplusplus
#define GB_API extern "C" __attribute__((visibility("default")))
#else
#define GB_API extern __attribute__((visibility("default")))
#endif

/* Counts the input's items from 0. Among equal points, the lowest index stands for all. */
typedef uint32_t gb_index;
#define GB_NO_INDEX UINT32_MAX

typedef struct gb_point {
    double x, y;
} gb_point;

typedef struct gb_segment {
    gb_point a, b;
} gb_segment;

typedef struct gb_box {
    double x0, y0, x1, y1;
} gb_box;

/* `count` neighbouring elements of an array, from element `first` on. */
typedef struct gb_range {
    size_t first, count;
} gb_range;

/* Later releases may add statuses: treat any but GB_OK as a failure. */
typedef enum gb_status {
    GB_OK = 0,
    GB_OUT_OF_MEMORY = 1,
    GB_NOT_FINITE = 2,
    GB_TOO_MANY_ITEMS = 3,
    GB_UNKNOWN_ALGORITHM = 4,
    GB_INVALID_ARGUMENT = 5,
    GB_UNSUPPORTED_ISA = 6,
    GB_NOT_SORTED = 7,
    GB_NOT_SIMPLE = 8,
    GB_NOT_CONVEX = 9,
    GB_TOO_FEW_POINTS = 10,
    GB_NO_SUCH_ITEM = 11,
    GB_NO_AREA = 12
} gb_status;

/* The instruction set of the vector kernels. It never changes an answer. */
typedef enum gb_isa {
    GB_ISA_AUTO = 0, /* the one that GEOBENCH_ISA names, or else this CPU's widest */
    GB_ISA_SCALAR = 1,
    GB_ISA_AVX2 = 2,
    GB_ISA_AVX512 = 3,
    GB_ISA_NEON = 4
} gb_isa;

/* Bits of gb_options.flags. A problem ignores those that are meant for another. */
enum {
    GB_ANY_ORDER = 1 << 0,               /* do not sort the finished answer */
    GB_KEEP_COLLINEAR = 1 << 1,          /* hull: keep the points inside its edges */
    GB_IGNORE_SHARED_ENDPOINTS = 1 << 2, /* intersect: drop points where all the segments end */
    GB_TRUST_INPUT = 1 << 3              /* hull: do not check the algorithm's precondition */
};

/* More such bits, which regions.h combines into the kinds of overlay. */
enum {
    GB_KEEP_FIRST_REST = 1 << 8,  /* list what the second layer leaves of each first region */
    GB_KEEP_SECOND_REST = 1 << 9, /* and the other way round */
    GB_DROP_SHARED = 1 << 10      /* do not list what two regions share */
};

/* Zero is every field's default, so start from `gb_options options = {0};`. A null pointer in
 * place of options means all the defaults. */
typedef struct gb_options {
    const char *algorithm; /* a name from gb_algorithm_at; null means "auto" */
    int32_t threads;       /* at most this many; 0 means OpenMP's default, normally all cores */
    int32_t isa;           /* a gb_isa */
    uint64_t flags;
    gb_box box;            /* voronoi: what the cells are clipped to */
    uint64_t reserved[16]; /* room for later options; must be zero */
} gb_options;

/* Only the library makes these, and later releases may add fields at the end. */
typedef struct gb_algorithm_info {
    const char *name;
    const char *complexity;
    const char *description;
} gb_algorithm_info;

/* The index-th algorithm of a problem such as "hull", or null past the last. Never freed. */
GB_API const gb_algorithm_info *gb_algorithm_at(const char *problem, size_t index);

/* A short English phrase. Never null, never freed. */
GB_API const char *gb_status_message(gb_status status);

/* The GB_VERSION of the library that is linked. */
GB_API const char *gb_version(void);

#endif
