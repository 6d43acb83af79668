#include "audit/survey.hpp"

#include <algorithm>
#include <cmath>

#include "cli/watch.hpp"
#include "reader/literals.hpp"

namespace zmod::tool::audit {
namespace {

/// An explanation with this much evidence shows that the file uses its modulus.
constexpr double least_to_learn = 16;
constexpr std::size_t most_searched = 12;

void merge(clues& into, const clues& more) {
  into.declared.insert(more.declared.begin(), more.declared.end());
  into.mentioned.insert(more.mentioned.begin(), more.mentioned.end());
}

/// The constant's first line, and the one before if that is a comment.
std::string_view text_around(const constant& subject, std::string_view text) {
  const std::size_t from = subject.place.begin - std::min(subject.place.begin, 200U),
                    at = subject.place.begin - from;
  text = text.substr(from, at + 160);
  text = text.substr(0, text.find('\n', at));
  const std::size_t line = text.rfind('\n') + 1;  // 0 if there is no line end.
  const std::size_t above = line < 2 ? 0 : text.rfind('\n', line - 2) + 1;
  const std::string_view before = trimmed(text.substr(above));
  const bool is_comment = before.starts_with('/') || before.starts_with('*') ||
                          before.starts_with("# ") || before.starts_with(';');
  return text.substr(is_comment ? above : line);
}

/// Whether it is one of the numbers among which chance may find a match.
bool is_tried(const constant& each) {
  return each.size() == 1 && information(each.values[0]) >= 10;
}

bool is_long(const constant& each) {
  return std::ranges::any_of(
      each.values, [](const mpz_class& x) { return bit_length(x) > 24 && information(x) > 24; });
}

}  // namespace

/// Looks at what is not yet explained. True if a second look may tell more.
bool survey::examine(audited_file& each, const clues& neighbours) {
  const std::vector<constant>& constants = each.contents.constants;
  const std::string file_name = each.file.path.substr(each.file.path.rfind('/') + 1) + " ";
  const bool again = !each.verdicts.empty();
  each.verdicts.resize(constants.size());
  std::set<mpz_class> crowd;
  for (std::size_t k = 0; k < constants.size(); ++k)
    if (is_tried(constants[k]) && !each.verdicts[k].is_whole) crowd.insert(constants[k].values[0]);
  std::size_t known = 0, unknown = 0;
  for (std::size_t k = 0; k < constants.size(); ++k) {
    known += each.verdicts[k].findings.size();
    if (!each.verdicts[k].is_whole && !constants[k].in_test && is_long(constants[k]))
      unknown += constants[k].rows.empty() ? 1 : constants[k].rows.size();
  }
  setting where{engine_, candidates_for(given_, each.own, neighbours), given_};
  where.is_dense = known >= 3 && known >= 2 * unknown;
  where.is_thorough = again && unknown <= most_searched;
  where.crowd = std::log2(static_cast<double>(std::max<std::size_t>(crowd.size(), 1)));
  bool explained = std::ranges::any_of(where.candidates, &candidate_modulus::is_local) &&
                   unknown <= most_searched;
  for (std::size_t k = 0; k < constants.size(); ++k) {
    verdict& found = each.verdicts[k];
    const bool is_in_doubt = found.is_whole && !found.findings[0].is_table &&
                             std::ranges::any_of(found.findings, [](const finding& part) {
                               return !part.meaning->wrong.empty();
                             });
    if ((found.is_whole && !is_in_doubt) || constants[k].values.empty() ||
        (again && constants[k].in_test))
      continue;
    poll_(each.file);
    where.engine.restart_clock();
    found = examiner_.examine(constants[k],
                              file_name + std::string(text_around(constants[k], each.text)), where);
    for (const finding& part : found.findings) {
      if (!part.meaning) continue;
      explained = true;
      if (part.meaning->modulo.value != 0 && part.meaning->evidence >= least_to_learn &&
          !constants[k].in_test)
        each.own.declared.insert(part.meaning->modulo);
    }
  }
  return explained;
}

void survey::examine(std::span<audited_file> files, clues others) {
  for (audited_file& each : files) {
    poll_(each.file);
    for (constant& subject : each.contents.constants)
      subject.in_test = subject.in_test || each.file.is_test;
    each.own = clues_in(each.contents, each.file.path, each.text);
    merge(others, each.own);
  }
  std::vector<bool> fruitful;
  const std::size_t known = others.declared.size();
  for (audited_file& each : files) fruitful.push_back(examine(each, others));
  for (const audited_file& each : files) merge(others, each.own);
  for (std::size_t k = 0; k < files.size(); ++k)
    if (fruitful[k] || others.declared.size() > known) examine(files[k], others);
}

clues clues_beside(const source_file& file) {
  clues found;
  for (const source_file& other : files_beside(file)) {
    try {
      if (const auto text = text_of(other))
        merge(found, clues_in(contents_of(other, *text), "", *text));
    } catch (const std::runtime_error&) {
      throw_if_interrupted();  // Otherwise it is no matter: nobody asked about that file.
    }
  }
  return found;
}

}  // namespace zmod::tool::audit
