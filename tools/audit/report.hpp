// What the audit prints.
#pragma once

#include "audit/survey.hpp"

namespace zmod::tool::audit {

struct report_style {
  bool json = false;
  bool with_paths = false;
  bool all_tables = false;   ///< List the arrays that are not explained,
  bool all_numbers = false;  ///< and the numbers.
};

[[nodiscard]] std::string report_on(const audited_file& audited, const report_style& style);

struct tally {
  std::size_t tables = 0, numbers = 0;  ///< That are explained.
  std::size_t other_arrays = 0, other_numbers = 0, wrong = 0;

  void add(const audited_file& audited);
  [[nodiscard]] std::string summary() const;
};

}  // namespace zmod::tool::audit
