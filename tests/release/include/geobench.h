/* libgeobench: exact planar geometry. This header brings in every problem.
 * geobench/core.h states the rules that all functions follow. */
#ifndef GEOBENCH_H
#define GEOBENCH_H

#include "geobench/any_intersection.h"
#include "geobench/circles.h"
#include "geobench/clip.h"
#include "geobench/core.h"
#include "geobench/delaunay.h"
#include "geobench/diagram.h"
#include "geobench/dynamic_hull.h"
#include "geobench/graphs.h"
#include "geobench/hull.h"
#include "geobench/intersect.h"
#include "geobench/neighbours.h"
#include "geobench/pairs.h"
#include "geobench/polygons.h"
#include "geobench/predicates.h"
#include "geobench/red_blue.h"
#include "geobench/regions.h"
#include "geobench/voronoi.h"

#endif
