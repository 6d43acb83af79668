// The audit of many files. Those of one folder are read together, as they share their moduli.
#pragma once

#include <functional>

#include "audit/verdict.hpp"
#include "reader/files.hpp"

namespace zmod::tool::audit {

struct audited_file {
  source_file file;
  std::string text;
  file_contents contents;
  std::vector<verdict> verdicts = {};  ///< One for each constant.
  clues own = {};
};

class survey {
 public:
  /// `poll` is called often, with the file at hand, and may throw. `given` is 0 if no modulus is.
  survey(const formula_scope& engine, mpz_class given, std::function<void(const source_file&)> poll)
      : engine_(engine), given_(std::move(given)), poll_(std::move(poll)) {}

  /// Fills in the verdicts of files that lie together. `others` are the clues of further files.
  void examine(std::span<audited_file> files, clues others = {});

 private:
  bool examine(audited_file& each, const clues& neighbours);

  formula_scope engine_;
  mpz_class given_;
  std::function<void(const source_file&)> poll_;
  examiner examiner_;
};

/// What the other files of its folder show, for a file that was named by itself.
[[nodiscard]] clues clues_beside(const source_file& file);

}  // namespace zmod::tool::audit
