// expect: the claim is false
// values: with<'m', 561>
#include <zmod/theorems.hpp>

static_assert(zmod::must_hold<zmod::theorems::fermat_converse, 2, 600>);
