#include <filesystem>

#include "audit/annotate.hpp"
#include "audit/report.hpp"
#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"
#include "io/text.hpp"
#include "reader/literals.hpp"

namespace zmod::tool {
namespace {

using namespace audit;

mpz_class modulus_of(const arguments& given) {
  const mpz_class m = given.has("modulus") ? given.number("modulus") : 0;
  if (given.has("modulus") && m < 2) refuse("--modulus must be at least 2");
  if (bit_length(m) > max_constant_bits)
    refuse("--modulus may have at most {} bits", max_constant_bits);
  return m;
}

std::filesystem::path folder_of(const source_file& file) {
  return std::filesystem::path(file.path).parent_path();
}

class audit_run {
 public:
  explicit audit_run(const arguments& given)
      : given_(given),
        files_(find_files(given.operands)),
        engine_(given),
        limit_(timeout_of(given)),
        survey_(engine_, modulus_of(given), [this](const source_file& file) { poll(file); }) {
    const bool one_file = files_.size() == 1 && files_[0].named, json = given.has("json"),
               strict = given.has("strict");
    style_ = {json, !one_file, json || strict || one_file, json || strict};
    if (given.has("annotate") && !one_file) refuse("--annotate takes one file, and prints it");
  }

  status run() {
    if (given_.has("annotate")) return annotate();
    for (auto first = files_.begin(); first != files_.end();) {
      const auto last = std::find_if(first, files_.end(), [&](const source_file& each) {
        return folder_of(each) != folder_of(*first);
      });
      std::vector<audited_file> folder;
      for (const source_file& file : std::span(first, last)) load(file, folder);
      survey_.examine(folder, first->named ? clues_beside(*first) : clues{});
      progress_.clear();
      for (const audited_file& each : folder)
        standard_output().write(report_on(each, style_)), count_.add(each);
      first = last;
    }
    return finish();
  }

 private:
  void poll(const source_file& file) {
    if (file.path != timed_path_) timed_path_ = file.path, deadline_ = progress_.elapsed() + limit_;
    if (!progress_.go_on(
            [&] { return fmt::format("auditing file {} of {}", loaded_, files_.size()); }))
      throw_if_interrupted();
    if (progress_.elapsed() > deadline_)
      throw failure(status::effort_spent,
                    fmt::format("{}: the time limit of {} s is reached (--timeout sets it)",
                                file.path, limit_));
  }

  /// In a folder, a file that cannot be read is passed over with a message.
  void load(const source_file& file, std::vector<audited_file>& folder) {
    ++loaded_, poll(file);
    try {
      std::optional<std::string> text = text_of(file);
      if (!text) return;
      file_contents contents = contents_of(file, *text);
      if (!contents.constants.empty())
        folder.push_back({file, std::move(*text), std::move(contents)});
    } catch (const std::runtime_error& problem) {
      throw_if_interrupted();
      const std::string message = with_path(file, problem.what());
      if (file.named) refuse("{}", message);
      progress_.clear(), complain("skipped " + message), ++skipped_;
    }
  }

  status annotate() {
    const std::string bytes = read_bytes(files_[0].path);
    audited_file audited{files_[0], decode_text(bytes, files_[0].path, bad_bytes::replace), {}};
    audited.contents = contents_of(audited.file, audited.text);
    survey_.examine({&audited, 1}, clues_beside(audited.file));
    progress_.clear();
    standard_output().write(annotated(audited, bytes, engine_));
    count_.add(audited);
    return finish();
  }

  status finish() const {
    std::string summary = count_.summary();
    const bool none = count_.tables + count_.numbers == 0;
    if (summary.empty()) {
      summary = fmt::format("found no array of {} or more integers, and no number to explain",
                            least_table_size);
    } else if (none) {
      summary = "recognised no table or number; " + summary +
                (given_.has("modulus") ? "" : "; if you know the modulus, give --modulus");
    }
    if (skipped_ != 0) summary += "; " + counted(skipped_, "file", "files") + " skipped";
    const bool unexplained = count_.other_arrays + count_.other_numbers + skipped_ != 0;
    if (count_.wrong != 0 || (none && !given_.has("annotate")) ||
        (given_.has("strict") && unexplained))
      throw failure(status::no, summary);
    standard_output().flush();
    complain(summary);
    return status::answered;
  }

  const arguments& given_;
  std::vector<source_file> files_;
  formula_scope engine_;
  double limit_, deadline_ = 0;
  survey survey_;
  report_style style_;
  tally count_;
  watch progress_{std::numeric_limits<double>::infinity()};
  std::string timed_path_;
  std::size_t loaded_ = 0, skipped_ = 0;
};

status run_audit(const arguments& given) {
  if (given.operands.empty()) refuse("audit needs a file or a folder");
  given.at_most_one_of({"annotate", "json"});
  return audit_run(given).run();
}

}  // namespace

command audit_command() {
  return {
      "audit",
      "PATH...",
      "Work out what the constants in source files are, and find wrong ones",
      {{"modulus", "M", "The modulus, where the files do not show it"},
       {"strict", "", "List all that is not explained, and make that a failure"},
       {"annotate", "", "Print the file with a claim for `zmod check` above each constant"},
       {"json", "", "Answer with one JSON object a line"},
       {"timeout", "SECONDS", "Give up after this long on one file; 0 is no limit (default 60)"}},
      {"audit generated/mlkem.h", "audit --annotate generated/goldilocks.h"},
      run_audit,
      "It reads files and folders of C, C++, Rust, Go, Java, Python, JavaScript, Solidity,\n"
      "Verilog, assembler, JSON, CSV and bare lists; - is standard input.\n"
      "The exit status is 1 if a constant is wrong or nothing is recognised."};
}

}  // namespace zmod::tool
