#include "support/queries.hpp"

using zmod::test::check_vectors;

TEST_CASE("the expected values hold in built-in types") {
  CHECK(check_vectors<std::uint64_t>() > 1000);
  CHECK(check_vectors<std::int64_t>() > 900);
  CHECK(check_vectors<std::uint32_t>() > 400);
}
