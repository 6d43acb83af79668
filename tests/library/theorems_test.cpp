#include <boost/hana/for_each.hpp>
#include <zmod/theorems.hpp>

#include "support/checks.hpp"

using namespace zmod;
using namespace zmod::theorems;

namespace {

template <const auto&... Claims>
constexpr bool all_hold = (must_hold<Claims, 1, 12> && ...);

constexpr theorem squares_are_small{
    "squares_are_small", "a^2 mod m < 20",
    for_all(each<'m'>(positive_integers), each<'a'>(residues_modulo)),
    [](number m, number a) { return a * a % m < 20; }};

}  // namespace

static_assert(
    all_hold<products_respect_congruence, difference_of_powers, fermat, euler, unit_permutes_units,
             wilson, euler_criterion, phi_product_formula, phi_is_multiplicative, phi_divisor_sum,
             exponent_reduces_modulo_phi, exponent_reduces_modulo_order, order_divides_exponent,
             order_of_a_power, order_divides_lambda, primitive_roots_exist, primitive_root_count,
             binary_powering_cost>);
static_assert(holds<euler, 1, 300>);
static_assert(holds<fermat_converse, 2, 560> && !holds<fermat_converse, 2, 600>);

TEST_CASE("the catalogue holds at run time too") {
  int count = 0;
  boost::hana::for_each(catalogue, [&](const auto& claim) {
    INFO(claim.name);
    CHECK_FALSE(find_counterexample(claim, 1, 60));
    ++count;
  });
  CHECK(count == 18);
}

TEST_CASE("false claims give their first counterexample") {
  CHECK_BOTH((*first_counterexample<fermat_converse, 2, 600>)['m'] == 561);
  CHECK((*find_counterexample(fermat_converse, 562, 2000))['m'] == 1105);
  CHECK_BOTH(first_counterexample<exponent_reduces_modulo_m, 1, 9> ==
             counterexample<3>{{'m', 'a', 'k'}, {3, 2, 3}});
  CHECK_BOTH(first_counterexample<euler_without_coprimality, 1, 9> ==
             counterexample<3>{{'m', 'n', 'a'}, {4, 2, 2}});
  CHECK_BOTH(first_counterexample<squares_are_small, 1, 30> ==
             counterexample<2>{{'m', 'a'}, {22, 8}});
  CHECK_ERROR(bad_argument, find_counterexample(euler, 0, 5));
  CHECK_ERROR(bad_argument, find_counterexample(euler, 5, 4));
}
