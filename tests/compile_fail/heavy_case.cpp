// expect: cannot evaluate the case
// values: with<'m', 1729>, with<'k', 3>
#include <zmod/theorems.hpp>
#include <zmod/zmod.hpp>

using namespace zmod::theorems;

// No compiler's budget is enough for the last case.
constexpr theorem claim{"claim", "", for_all(each<'m'>(), each<'k'>(interval{1, 3})),
                        [](number m, number k) {
                          number sum = 0;
                          while (m == 1729 && k == 3) sum ^= 1;
                          return sum == 0;
                        }};
static_assert(zmod::holds<claim, 1728, 1730>);
