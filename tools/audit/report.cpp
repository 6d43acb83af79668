#include "audit/report.hpp"

#include "audit/judge.hpp"
#include "cli/json.hpp"

namespace zmod::tool::audit {
namespace {

/// The line that makes the constant, or its regular part.
std::string command_line(const explanation& made, const constant& subject) {
  if (!made.command.empty()) return "zmod " + made.command;
  std::string lets;
  for (const std::string& each : made.lets) lets += fmt::format(" --let '{}'", each);
  const bool indexed = uses_index(lets + made.formula);
  if (!indexed) return fmt::format("zmod eval '{}'{}", made.formula, lets);
  return fmt::format("zmod table formula --size {} --entry '{}'{}", subject.size(), made.formula,
                     lets);
}

std::string found_at(const constant& subject, std::size_t index) {
  const auto hole = subject.holes.find(index);
  return hole != subject.holes.end() ? hole->second : subject.values[index].get_str();
}

std::vector<std::string> notes_of(const constant& subject, const finding& found) {
  std::vector<std::string> notes =
      found.meaning ? found.meaning->notes : std::vector<std::string>{};
  if (!subject.remark.empty()) notes.push_back(subject.remark);
  if (!found.meaning && !subject.holes.empty()) {
    const auto& [index, text] = *subject.holes.begin();
    notes.push_back(
        fmt::format("it has entries that are no plain numbers: entry {} (line {}) is {}", index,
                    subject.lines[index], text));
  }
  return notes;
}

std::string as_text(const std::string& path, const constant& subject, const finding& found) {
  const std::string size = subject.size() == 1 ? "" : fmt::format("{} entries", subject.size());
  std::string text = path.empty() ? fmt::format("{} (line {}{}): ", subject.name, subject.line(),
                                                size.empty() ? "" : ", " + size)
                                  : fmt::format("{}:{}: {}{}: ", path, subject.line(), subject.name,
                                                size.empty() ? "" : " (" + size + ")");
  const auto& made = found.meaning;
  text += made ? made->summary + "\n" : "not recognised\n";
  if (made && !made->details.empty()) text += "  " + made->details + "\n";
  if (made) text += "  " + command_line(*made, subject) + "\n";
  for (const std::string& note : notes_of(subject, found)) text += "  note: " + note + "\n";
  if (!made) return text;
  for (const auto& [index, right] : made->wrong) {
    text += fmt::format(
        "  wrong: {} is {} and should be {}",
        subject.size() == 1 ? "it" : fmt::format("entry {} (line {})", index, subject.lines[index]),
        found_at(subject, index), right.get_str());
    text += subject.hexadecimal
                ? fmt::format(" ({} for {})\n", spelled(subject.values[index], subject),
                              spelled(right, subject))
                : "\n";
  }
  return text;
}

std::string json_list(std::vector<std::string> items) {
  for (std::string& each : items) each = json_string(each);
  return "[" + join(items, ",") + "]";
}

std::string as_json(const std::string& path, const constant& subject, const finding& found) {
  const auto& made = found.meaning;
  std::string text =
      fmt::format(R"({{"name":{},"line":{},"size":{},"recognised":{})", json_string(subject.name),
                  subject.line(), subject.size(), made.has_value());
  if (made && made->modulo.value != 0)
    text += fmt::format(R"(,"{}":"{}")", made->modulo.binary ? "polynomial" : "modulus",
                        made->modulo.value.get_str());
  if (made && made->powers) {
    const power_pattern& p = *made->powers;
    text += fmt::format(
        R"(,"base":"{}","order":"{}","bit_reversed":{},"montgomery":{},"scale":"{}","centred":{},"twos_complement":{},"unused_zero":{})",
        p.base.get_str(), p.order, p.bit_reversed, p.montgomery_bits, p.scale.get_str(), p.centred,
        p.word_bits, subject.values[0] == 0);
  }
  if (made) {
    std::vector<std::string> wrong;
    for (const auto& [index, right] : made->wrong)
      wrong.push_back(fmt::format(R"({{"index":{},"line":{},"found":{},"expected":"{}"}})", index,
                                  subject.lines[index], json_string(found_at(subject, index)),
                                  right.get_str()));
    text += fmt::format(
        R"(,"command":{},"wrong":[{}],"kind":"{}","meaning":{},"formula":{},"let":{})",
        json_string(command_line(*made, subject)), join(wrong, ","),
        found.is_table ? "table" : "number", json_string(made->summary),
        made->formula.empty() ? "null" : json_string(made->formula), json_list(made->lets));
  }
  return text +
         fmt::format(R"(,"notes":{},"file":{}}})", json_list(notes_of(subject, found)),
                     json_string(path)) +
         "\n";
}

}  // namespace

std::string report_on(const audited_file& audited, const report_style& style) {
  std::string text;
  const auto add = [&](const constant& subject, const finding& found) {
    const std::string& path = audited.file.path;
    if (!found.meaning &&
        !(subject.size() >= least_table_size ? style.all_tables : style.all_numbers))
      return;
    text += style.json ? as_json(path, subject, found)
                       : as_text(style.with_paths ? path : "", subject, found);
  };
  for (std::size_t k = 0; k < audited.verdicts.size(); ++k) {
    const constant& subject = audited.contents.constants[k];
    const verdict& result = audited.verdicts[k];
    const bool lists_its_parts = !result.findings.empty() && result.findings[0].is_table;
    if (!result.is_whole && !lists_its_parts && is_magic(subject)) add(subject, {});
    for (const finding& found : result.findings) add(found.part ? *found.part : subject, found);
  }
  return text;
}

void tally::add(const audited_file& audited) {
  for (std::size_t k = 0; k < audited.verdicts.size(); ++k) {
    const constant& subject = audited.contents.constants[k];
    const verdict& result = audited.verdicts[k];
    if (!result.is_whole && is_magic(subject))
      ++(subject.size() >= least_table_size ? other_arrays : other_numbers);
    for (const finding& found : result.findings)
      if (found.meaning)
        ++(found.is_table ? tables : numbers), wrong += found.meaning->wrong.size();
  }
}

std::string tally::summary() const {
  const auto both = [](std::size_t count, const char* one, const char* many, std::size_t singles) {
    const std::string first = counted(count, one, many),
                      second = counted(singles, "number", "numbers");
    return singles == 0 ? first : count == 0 ? second : first + " and " + second;
  };
  std::vector<std::string> parts;
  if (wrong != 0) parts.push_back(counted(wrong, "wrong entry", "wrong entries"));
  if (tables + numbers != 0)
    parts.push_back(both(tables, "table", "tables", numbers) + " explained");
  if (other_arrays + other_numbers != 0)
    parts.push_back(both(other_arrays, "array", "arrays", other_numbers) + " not explained");
  return join(parts, "; ");
}

}  // namespace zmod::tool::audit
