#include <zmod/version.hpp>

#include "support/catch.hpp"

#include <string>

TEST_CASE("the version string spells the version numbers") {
  CHECK(ZMOD_VERSION_STRING == std::to_string(ZMOD_VERSION_MAJOR) + '.' +
                                   std::to_string(ZMOD_VERSION_MINOR) + '.' +
                                   std::to_string(ZMOD_VERSION_PATCH));
}
