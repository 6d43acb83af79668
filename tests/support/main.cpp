// Catch2 2 is compiled here, with its main(). Catch2 3 brings both as libraries.
#define CATCH_CONFIG_MAIN
#include "support/catch.hpp"
