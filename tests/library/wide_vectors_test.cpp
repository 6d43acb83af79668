#include "support/queries.hpp"

using zmod::test::check_vectors;

TEST_CASE("the expected values hold in wide integers") {
  CHECK(check_vectors<zmod::wide<100>>() > 1000);
}

TEST_CASE("the expected values hold at the sizes of curves", "[large]") {
  CHECK(check_vectors<zmod::wide<255>>() > 1000);
}

TEST_CASE("the largest expected values hold in wide integers", "[large]") {
  using namespace zmod;
  using big = wide<4096>;
  int checked = 0;
  for (const test::vector_case& line : test::read_vectors("wide")) {
    std::vector<big> x;
    for (const std::string& operand : line.operands)
      if (const std::optional<big> value = test::parse<big>(operand)) x.push_back(*value);
    if (x.size() != line.operands.size()) continue;
    INFO(line.query);
    if (line.command == "powmod") CHECK(test::show(powmod(x[0], x[1], x[2])) == line.answer);
    if (line.command == "inverse") CHECK(test::show(inverse(x[0], x[1])) == line.answer);
    if (line.command == "is-prime") CHECK(test::show(is_prime(x[0])) == line.answer);
    ++checked;
  }
  CHECK(checked > 100);
}
