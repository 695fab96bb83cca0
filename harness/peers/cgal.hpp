// CGAL's adapters are slow to compile, so the sweep has a file of its own.
#ifndef HARNESS_PEERS_CGAL_HPP
#define HARNESS_PEERS_CGAL_HPP

#include "adapter.hpp"

gb_plugin_algorithm cgal_sweep_row();

#endif
