// Catch2 2 and its main(), where the package has no library of them for the target.
#define CATCH_CONFIG_MAIN
#include "support/catch.hpp"
