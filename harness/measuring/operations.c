#include "measuring/operations.h"

gb_tally gb_the_tally;
