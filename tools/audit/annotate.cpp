#include "audit/annotate.hpp"

#include <algorithm>

#include "audit/judge.hpp"
#include "io/decoder.hpp"

namespace zmod::tool::audit {
namespace {

struct insertion {
  std::size_t constant;
  bool own_line;  ///< Above the constant's line, rather than just before the constant.
  std::size_t offset = 0;
  std::string text = {};
};

/// What starts a comment; "/*" if the file shows no other kind.
std::string comment_mark(const audited_file& audited) {
  const syntax& rules = audited.file.rules;
  const auto has = [&](std::string_view piece) { return audited.text.find(piece) != npos; };
  if (rules.is == syntax::family::unknown && !has("//") && !has("/*") && !has(";") && !has("{") &&
      !has("#define"))
    return has(".word") || has(".byte") || has(".short") ? "/*" : "#";
  const std::string mark(rules.line_comments.substr(0, rules.line_comments.find(' ')));
  return mark == "//" && rules.directives && has("/*") && !has("//") ? "/*" : mark;
}

/// Whether the claim gives as many entries as the constant has, and differs only where the audit
/// has said so.
bool reproduces(const verdict& found, const constant& subject, const formula_scope& engine) {
  explanation made{"", "", found.lets, found.claim};
  const auto is_right = [](const finding& each) { return each.meaning->wrong.empty(); };
  return verify(made, subject, {engine}) &&
         made.wrong.empty() == std::ranges::all_of(found.findings, is_right);
}

class annotator {
 public:
  annotator(const audited_file& audited, const formula_scope& engine)
      : audited_(audited), text_(audited.text), mark_(comment_mark(audited)) {
    const std::vector<constant>& all = audited.contents.constants;
    std::set<std::size_t> barred;  // The places that have a claim, or forms that differ.
    const auto subjects = subjects_of(audited.contents, text_);
    for (std::size_t k = 0; k < subjects.size(); ++k)
      if (!subjects[k].empty() && !starts_with_word(audited.contents.claims[k].text, "let"))
        barred.insert(subjects[k][0].place.begin);
    for (std::size_t k = 1; k < all.size(); ++k)
      if (all[k].place.begin == all[k - 1].place.begin) barred.insert(all[k].place.begin);
    for (std::size_t k = 0; k < all.size(); ++k) {
      const verdict& found = audited.verdicts[k];
      if (found.claim.empty() || !all[k].holes.empty() || barred.contains(all[k].place.begin) ||
          !reproduces(found, all[k], engine))
        continue;
      const std::size_t line = line_start(all[k].place.begin);
      const bool continued = line >= 2 && text_[line - 2] == '\\';
      const bool shared = k > 0 && all[k - 1].place.last_line >= all[k].place.first_line;
      if (!continued && !shared) {
        planned_.push_back({k, true});
      } else if (has_inline_comments()) {
        planned_.push_back({k, false});
      }
    }
  }

  /// A claim is kept only if the reader finds it to be about its constant.
  std::vector<insertion> settle() {
    for (int round = 0;; ++round) {
      const std::vector<bool> landed = try_out();
      if (std::ranges::count(landed, false) == 0) return planned_;
      std::vector<insertion> next;
      for (std::size_t k = 0; k < planned_.size(); ++k)
        if (landed[k] || (round == 0 && planned_[k].own_line && has_inline_comments()))
          next.push_back({planned_[k].constant, landed[k] && planned_[k].own_line});
      planned_ = round < 4 ? std::move(next) : std::vector<insertion>{};
    }
  }

 private:
  bool has_inline_comments() const { return audited_.file.rules.block_comments && mark_[0] == '/'; }
  std::size_t line_start(std::size_t offset) const {
    return offset == 0 ? 0 : text_.rfind('\n', offset - 1) + 1;
  }

  void write(insertion& each, std::set<std::string>& last_lets) const {
    const verdict& found = audited_.verdicts[each.constant];
    each.offset = audited_.contents.constants[each.constant].place.begin;
    std::string after = " ";
    if (each.own_line) {
      const std::size_t line = line_start(each.offset);
      each.offset = text_.find_first_not_of(" \t", line);
      after = "\n" + std::string(text_.substr(line, each.offset - line));
    }
    std::vector<std::string> claims;
    for (const std::string& let : found.lets)
      if (!last_lets.contains(let) || !audited_.contents.claims.empty())
        claims.push_back("let " + let);
    if (!found.lets.empty()) last_lets = {found.lets.begin(), found.lets.end()};
    claims.push_back(found.claim);
    const bool block = mark_ == "/*" || !each.own_line;
    for (const std::string& claim : claims)
      each.text += (block ? "/* zmod: " + claim + " */" : mark_ + " zmod: " + claim) + after;
  }

  std::vector<bool> try_out() {
    std::string made;
    std::set<std::string> last_lets;
    std::vector<std::size_t> starts;  // Of the constants, in the new text.
    std::size_t copied = 0;
    for (insertion& each : planned_) {
      write(each, last_lets);
      made.append(text_.substr(copied, each.offset - copied)).append(each.text);
      copied = each.offset;
      starts.push_back(made.size() + audited_.contents.constants[each.constant].place.begin -
                       each.offset);
    }
    made.append(text_.substr(copied));
    const file_contents contents = contents_of(audited_.file, made);
    const auto subjects = subjects_of(contents, made);
    std::map<std::size_t, const constant*> claimed;
    for (std::size_t k = 0; k < subjects.size(); ++k)
      if (subjects[k].size() == 1) claimed[subjects[k][0].place.begin] = subjects[k].data();
    std::vector<bool> landed;
    for (std::size_t k = 0; k < planned_.size(); ++k)
      landed.push_back(claimed.contains(starts[k]) &&
                       claimed[starts[k]]->values ==
                           audited_.contents.constants[planned_[k].constant].values);
    return landed;
  }

  const audited_file& audited_;
  std::string_view text_;
  std::string mark_;
  std::vector<insertion> planned_;
};

/// Copies a file's bytes unit by unit. Decoding keeps every visible ASCII character and makes none,
/// so counting those finds a place of the text among the bytes.
class byte_copier {
 public:
  byte_copier(std::string_view bytes, std::string_view text)
      : bytes_(bytes), text_(text), form_(encoding_of(bytes)) {}

  void copy_to(std::size_t offset) {
    auto count = std::count_if(text_.begin() + offset_, text_.begin() + offset,
                               [](char c) { return is_visible(static_cast<unsigned char>(c)); });
    offset_ = offset;
    const std::size_t from = at_;
    while (at_ < bytes_.size() && (!is_visible(unit(at_)) || count-- > 0)) at_ += form_.unit_bytes;
    out_ += bytes_.substr(from, at_ - from);
  }

  /// `text` is ASCII. Its lines end as the line before does, or else the next.
  void insert(std::string_view text) {
    const std::string_view line_end = nearest_line_end();
    for (const char c : text)
      for (const char each : c == '\n' ? line_end : std::string_view(&c, 1))
        for (std::size_t k = 0; k < form_.unit_bytes; ++k)
          out_ += k == (form_.big_endian ? form_.unit_bytes - 1 : 0) ? each : '\0';
  }

  std::string finish() { return out_.append(bytes_.substr(std::min(at_, bytes_.size()))); }

 private:
  static bool is_visible(char32_t c) { return c > ' ' && c < 0x7F; }
  char32_t unit(std::size_t at) const {
    return at + form_.unit_bytes <= bytes_.size() ? unit_at(bytes_.substr(at), form_) : 0;
  }

  std::string_view nearest_line_end() const {
    const std::size_t step = form_.unit_bytes;
    const auto ends_line = [&](std::size_t at) { return unit(at) == '\n' || unit(at) == '\r'; };
    std::size_t at = at_;
    while (at > 0 && !ends_line(at)) at -= step;
    while (at < bytes_.size() && !ends_line(at)) at += step;
    if (unit(at) == '\r') return unit(at + step) == '\n' ? "\r\n" : "\r";
    return at >= step && unit(at - step) == '\r' ? "\r\n" : "\n";
  }

  std::string_view bytes_, text_;
  text_encoding form_;
  std::size_t at_ = 0, offset_ = 0;
  std::string out_;
};

}  // namespace

std::string annotated(const audited_file& audited, std::string_view bytes,
                      const formula_scope& engine) {
  const syntax::family family = audited.file.rules.is;
  if (family == syntax::family::json ||
      (family == syntax::family::data && audited.file.rules.line_comments == "#"))
    refuse("{} is of a format that has no comments to hold claims", audited.file.path);
  byte_copier copier(bytes, audited.text);
  for (const insertion& each : annotator(audited, engine).settle())
    copier.copy_to(each.offset), copier.insert(each.text);
  return copier.finish();
}

}  // namespace zmod::tool::audit
