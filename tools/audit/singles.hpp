// Explains one number, written whole or as limbs, and tells when it narrowly misses a meaning.
#pragma once

#include "audit/limbs.hpp"
#include "audit/structure.hpp"

namespace zmod::tool::audit {

/// Keeps what it has worked out for each modulus.
class number_explainer {
 public:
  [[nodiscard]] std::optional<explanation> explain(const constant& subject, const hints& name,
                                                   const setting& where);

 private:
  class search;
  struct knowledge {
    std::vector<catalogue> shelves;
    std::optional<residue_structure> structure;
    std::array<std::optional<folding_constants>, 3> folds;  ///< Longer for a likelier modulus.
  };

  /// One for each candidate of the setting.
  const std::vector<knowledge*>& known_for(const setting& where);

  std::map<modulus, knowledge> known_;
  std::vector<candidate_modulus> last_candidates_;
  std::vector<knowledge*> last_known_;
};

}  // namespace zmod::tool::audit
