#!/bin/sh
# Merges the shards of a geobench experiment, and names any that is missing.
cd {{folder}} || exit 3
exec {{program}} report .
