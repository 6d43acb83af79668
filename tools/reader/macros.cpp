// As much of a preprocessor as constants need: the file's own macros, and #if inside a list.

#include <algorithm>
#include <optional>
#include <span>
#include <unordered_map>
#include <utility>

#include "reader/literals.hpp"
#include "reader/stages.hpp"

namespace zmod::tool {
namespace {

using token_span = std::span<const token>;

constexpr std::size_t most_depth = 16;

struct macro {
  std::optional<std::vector<std::string_view>> parameters;
  token_span body;
  bool usable = true;  ///< False for a statement, and where the body depends on an #if.
  bool active = false;
};

struct conditional {
  std::size_t mark;  ///< How many tokens there were before it.
  bool in_list;
  bool skipping = false, settled = false;
  std::size_t branch = 0;
};

class preprocessor {
 public:
  preprocessor(std::size_t size, std::size_t branch)
      : budget_(4 * size + 100'000), branch_(branch) {
    result_.tokens.reserve(size);
  }

  preprocessed run(token_span headers, token_span tokens) {
    read(headers);
    result_.definitions.clear(), result_.tokens.clear(), result_.branches = 1;
    open_.clear(), skipped_ = 0;
    read(tokens);
    return std::move(result_);
  }

 private:
  void read(token_span rest) {
    while (!rest.empty()) {
      const bool is_directive = rest[0].is == token::type::directive;
      const auto end = std::find_if(rest.begin() + 1, rest.end(), [&](const token& each) {
        return is_directive ? each.starts_line : each.is == token::type::directive;
      });
      const token_span part(rest.begin(), end);
      if (is_directive) {
        obey(part);
      } else if (skipped_ == 0) {
        expand(part, result_.tokens, 0);
      }
      rest = rest.subspan(part.size());
    }
  }

  bool is_in_list() const {
    const token_list& out = result_.tokens;
    if (out.size() < 2) return false;
    return out.back().is_any(",=[") || out.back().is == token::type::number ||
           (out.back().is_any("{") && out[out.size() - 2].is_any("=,{"));
  }

  void set_skipping(conditional& each, bool skipping) {
    skipped_ = skipped_ + (skipping ? 1 : 0) - (each.skipping ? 1 : 0);
    each.skipping = skipping;
  }

  void obey(token_span line) {
    const std::string_view name = line[0].text;
    if (name.starts_with("if")) {
      open_.push_back({result_.tokens.size(), is_in_list()});
      open_.back().settled = line.size() == 2 && line[1].text == "1";
      set_skipping(open_.back(), line.size() == 2 && line[1].text == "0");
    } else if (name.starts_with("el") && !open_.empty()) {
      next_branch(open_.back());
    } else if (name == "endif" && !open_.empty()) {
      set_skipping(open_.back(), false);
      open_.pop_back();
    } else if (skipped_ == 0 && line.size() > 1 && line[1].is_word()) {
      if (name == "undef") macros_.erase(line[1].text);
      if (name == "define" || name == "assign") define(line);
    }
  }

  void next_branch(conditional& each) {
    if (each.settled || (each.skipping && each.branch == 0))
      return set_skipping(each, each.settled);
    if (!each.in_list) return;
    result_.branches = std::max(result_.branches, ++each.branch + 1);
    if (each.branch <= branch_) result_.tokens.resize(each.mark);
    set_skipping(each, each.branch > branch_);
  }

  void define(token_span line) {
    const token& name = line[1];
    macro made{{}, line.subspan(2)};
    if (line.size() > 2 && line[2].is_any("(") &&
        line[2].offset == name.offset + name.text.size()) {
      made.parameters.emplace();
      for (; !made.body.empty() && !made.body[0].is_any(")"); made.body = made.body.subspan(1))
        if (made.body[0].is_word()) made.parameters->push_back(made.body[0].text);
      made.usable = !made.body.empty() && made.parameters->size() <= 32;
      if (made.usable) made.body = made.body.subspan(1);
    }
    made.usable = made.usable &&
                  std::ranges::none_of(made.body, [](const token& t) { return t.is_any(";=#?"); });
    if (!made.parameters && made.usable && !made.body.empty()) {
      token_list& out = result_.definitions;
      out.insert(out.end(), {line[0], name, name.symbol("="), name.symbol("(")});
      expand(made.body, out, 0);
      out.insert(out.end(), {line.back().symbol(")"), line.back().symbol(";")});
    }
    const auto [known, is_new] = macros_.try_emplace(name.text, made);
    if (!is_new &&
        !std::ranges::equal(known->second.body, made.body, {}, &token::text, &token::text))
      known->second.usable = false;
  }

  /// The arguments in the brackets that `rest` starts with, which are taken off it.
  std::optional<std::vector<token_span>> take_arguments(token_span& rest) {
    if (rest.empty() || !rest[0].is_any("(")) return std::nullopt;
    std::vector<token_span> arguments;
    for (std::size_t i = 1, start = 1, depth = 0; i < rest.size() && budget_ > 0; ++i, --budget_) {
      if (depth == 0 && rest[i].is_any(",)")) {
        arguments.push_back(rest.subspan(start, i - start));
        start = i + 1;
        if (rest[i].is_any(")")) return rest = rest.subspan(start), arguments;
      } else {
        depth = depth + (rest[i].is_any("(") ? 1 : 0) - (rest[i].is_any(")") ? 1 : 0);
      }
    }
    return std::nullopt;
  }

  /// The body at the place of `use`, or nothing once the file's macros have grown too much.
  std::optional<token_list> substitute(const macro& used, const token& use,
                                       const std::vector<token_span>& arguments) {
    token_list made;
    bool paste = false;
    for (token each : used.body) {
      if (each.is_symbol("##")) {
        paste = !made.empty();
        continue;
      }
      each.offset = use.offset, each.line = use.line, each.borrowed = true;
      token_span added(&each, 1);
      for (std::size_t k = 0; k < arguments.size() && each.is_word(); ++k)
        if ((*used.parameters)[k] == each.text) added = arguments[k];
      if (added.size() >= budget_) return budget_ = 0, std::nullopt;
      budget_ -= added.size() + 1;
      if (std::exchange(paste, false) && !added.empty() &&
          made.back().text.size() + added[0].text.size() < 256) {
        made.back().text = result_.pasted.emplace_back(made.back().text).append(added[0].text);
        made.back().borrowed = made.back().borrowed && added[0].borrowed;
        added = added.subspan(1);
      }
      made.insert(made.end(), added.begin(), added.end());
    }
    if (!made.empty()) made[0].starts_line = use.starts_line;
    return made;
  }

  /// Expands the macro that `use` names, taking its arguments off `rest`.
  bool expand_use(const token& use, token_span& rest, token_list& out, std::size_t depth) {
    const auto found = macros_.find(use.text);
    if (found == macros_.end() || !found->second.usable || found->second.active) return false;
    macro& used = found->second;
    token_span after = rest;
    std::vector<token_span> arguments;
    if (used.parameters) {
      auto taken = take_arguments(after);
      if (!taken || taken->size() != used.parameters->size()) return false;
      arguments = std::move(*taken);
    }
    const auto body = substitute(used, use, arguments);
    if (!body) return false;
    // A macro may stand in its own arguments, so only the depth stops one that has any.
    used.active = !used.parameters;
    expand(*body, out, depth + 1);
    used.active = false;
    rest = after;
    return true;
  }

  void expand(token_span rest, token_list& out, std::size_t depth) {
    while (!rest.empty()) {
      const token& each = rest[0];
      rest = rest.subspan(1);
      if (!each.is_word() || depth == most_depth || budget_ == 0 ||
          !expand_use(each, rest, out, depth))
        out.push_back(each);
    }
  }

  preprocessed result_;
  std::unordered_map<std::string_view, macro> macros_;
  std::vector<conditional> open_;
  std::size_t skipped_ = 0;  ///< How many of them are in a branch that is left out.
  std::size_t budget_, branch_;
};

}  // namespace

preprocessed preprocess(const token_list& headers, const token_list& tokens, std::size_t branch) {
  return preprocessor(headers.size() + tokens.size(), branch).run(headers, tokens);
}

}  // namespace zmod::tool
