#include "audit/setting.hpp"

#include <algorithm>
#include <cmath>

#include "audit/limbs.hpp"
#include "formula/functions.hpp"
#include "reader/literals.hpp"

namespace zmod::tool::audit {
namespace {

/// Of one kind of clue. More would make each of them too unlikely to be worth its time.
constexpr std::size_t most_moduli = 16;
constexpr std::size_t most_modulus_bits = 4096;

const std::map<modulus, std::string>& standard_moduli() {
  static const auto all = [] {
    std::map<modulus, std::string> names;
    for (const auto& [name, p] : lang::standard_primes()) names[{p}] = name;
    for (const auto& [name, bits] : {std::pair{"AES", "11B"},
                                     {"Reed-Solomon codes", "11D"},
                                     {"CRC-16/CCITT", "11021"},
                                     {"CRC-16/ARC", "18005"},
                                     {"CRC-16/T10-DIF", "18BB7"},
                                     {"CRC-24/OpenPGP", "1864CFB"},
                                     {"CRC-32", "104C11DB7"},
                                     {"CRC-32C", "11EDC6F41"},
                                     {"CRC-32K", "1741B8CD7"},
                                     {"CRC-32Q", "1814141AB"},
                                     {"CRC-64/ECMA", "142F0E1EBA9EA3693"},
                                     {"CRC-64/ISO", "1000000000000001B"},
                                     {"CRC-64/Jones", "1AD93D23594C935A9"},
                                     {"CRC-64/NVMe", "1AD93D23594C93659"}})
      names[{mpz_class(bits, 16), true}] = name;
    return names;
  }();
  return all;
}

/// The standard moduli that the words name, however they are parted: baby_bear, BLS12-381.
void add_named_schemes(std::string words, moduli& found) {
  std::erase_if(words, [](char c) { return c == '_' || c == '-'; });
  for (const auto& [word, name] : {std::pair{"kyber", "mlkem"},
                                   {"dilithium", "mldsa"},
                                   {"newhope", "falcon"},
                                   {"25519", "curve25519"},
                                   {"t10dif", "crc16"}})
    if (words.find(word) != words.npos) words += name;
  for (const auto& [m, name] : standard_moduli()) {
    std::string stem = lower_case(
        name.substr(0, m.binary ? 6 : std::min(name.find("_field"), name.find("_scalar"))));
    std::erase_if(stem, [](char c) { return c == '_' || c == '-'; });
    if (stem.size() > 3 && bit_length(m.value) > 9 && words.find(stem) != words.npos)
      found.insert(m);
  }
}

/// The numbers after "mod", "modulo" or "--modulus".
void add_stated_moduli(std::string_view text, moduli& found) {
  for (std::size_t at = text.find("mod"); at != text.npos && found.size() < most_moduli;
       at = text.find("mod", at + 3)) {
    const std::string_view rest = text.substr(at + 3, 200);
    const std::size_t start = std::min(rest.find_first_not_of("ulos =:"), rest.size());
    const std::string_view word =
        rest.substr(start, rest.find_first_not_of("0123456789", start) - start);
    const auto read = start == 0 ? std::nullopt : read_literal(word, false);
    if (read && read->value > 16 && read->value % 2 == 1) found.insert({read->value});
  }
}

/// Among many long numbers some are prime by chance, so `is_one_of_few` says whether that counts.
void add_primes(const constant& each, bool is_one_of_few, clues& found) {
  if (!each.holes.empty() || each.in_test || (each.size() == 1 && each.values[0] < 17)) return;
  const hints name(each.name, "");
  const bool named = each.declared && name.names(role::modulus);
  for (const reading& read : readings_of(each)) {
    const mpz_class& p = read.value;
    const bool plain = information(p) < 20;  // Such as 2^31 - 1.
    if (standard_moduli().contains({p})) {
      if (named || !plain) found.declared.insert({p});
      if (each.declared && bit_length(p) < 16) found.mentioned.insert({p});
    } else if (each.declared && p > 256 && read.cost < 4 &&
               (named || (bit_length(p) > 11 && name.suggests(role::modulus)) ||
                (is_one_of_few && information(p) > 30 && bit_length(p) > 100 &&
                 bit_length(p) <= 800 && read.layout.width != 16)) &&
               bit_length(p) <= most_modulus_bits && found.declared.size() < most_moduli &&
               found.mentioned.size() < most_moduli && tests_prime(p)) {
      (named ? found.declared : found.mentioned).insert({p});
    }
  }
}

}  // namespace

clues clues_in(const file_contents& contents, std::string_view path, std::string_view text) {
  clues found;
  std::string words(path);
  const auto is_long = [](const constant& each) {
    return each.size() > 1 || (each.size() == 1 && bit_length(each.values[0]) > 64);
  };
  const bool few = std::ranges::count_if(contents.constants, is_long) <= 40;
  for (const constant& each : contents.constants) {
    add_primes(each, few, found);
    if (each.declared) words += " " + each.name;
  }
  if (contents.constants.empty()) return found;
  add_named_schemes(lower_case(words), found.mentioned);
  add_stated_moduli(text, found.mentioned);
  return found;
}

std::vector<candidate_modulus> candidates_for(const mpz_class& given, const clues& own,
                                              const clues& neighbours) {
  std::map<modulus, double> costs;
  for (const auto& [m, name] : standard_moduli()) costs[m] = stranger_cost;
  const auto add = [&](const moduli& group, double cost) {
    cost += std::log2(std::min(group.size(), most_moduli));
    std::size_t count = 0;
    for (const modulus& m : group) {
      if (!costs.contains(m) && ++count > most_moduli) continue;
      double& least = costs.try_emplace(m, cost).first->second;
      least = std::min(least, cost);
    }
  };
  add(own.declared, 0), add(neighbours.declared, 1);
  add(own.mentioned, 3), add(neighbours.mentioned, 5);
  if (given != 0) costs[{given}] = 0;
  std::vector<candidate_modulus> all;
  for (const auto& [m, cost] : costs) all.push_back({m, cost});
  std::ranges::sort(all, {},
                    [](const candidate_modulus& m) { return std::tie(m.cost, m.binary, m.value); });
  return all;
}

std::string standard_name(const modulus& m) {
  const auto found = standard_moduli().find(m);
  return found == standard_moduli().end() ? "" : found->second;
}

std::string symbol_of(const modulus& m) {
  if (m.binary) return hex_text(m.value);
  if (bit_length(m.value) <= 32) return m.value.get_str();
  const std::string name = standard_name(m);
  return !name.empty() ? name : bit_length(m.value) <= 64 ? m.value.get_str() : "p_";
}

void bind(explanation& made, const modulus& m) {
  made.modulo = m;
  if (symbol_of(m) == "p_") made.lets.insert(made.lets.begin(), "p_ = " + hex_text(m.value));
}

std::string words_for(const modulus& m) {
  const std::string name = standard_name(m);
  if (m.binary)
    return name.empty() ? hex_text(m.value) : fmt::format("{} ({})", hex_text(m.value), name);
  return name.empty() || bit_length(m.value) <= 32 ? brief(m.value) : name;
}

}  // namespace zmod::tool::audit
