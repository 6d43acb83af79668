#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"
#include "tables/formats.hpp"
#include "tables/request.hpp"

namespace zmod::tool {
namespace {

status run_table(const arguments& typed) {
  if (typed.operands.size() != 1)
    refuse("table takes one operand, the kind\n\n{}", describe_kinds());
  typed.at_most_one_of({"json", "format"});
  arguments given = typed;
  if (given.options.erase("json") != 0) given.options["format"] = "json";
  output_file file;
  file.add(given.operands[0], given, {});
  write_to(given.text("output"), [&](sink& out) { file.write(out); });
  return status::answered;
}

}  // namespace

command table_command() {
  std::vector<option> options = table_options();
  options.push_back(
      {"output", "FILE", "Replace this file, if it differs; its ending gives the format", "-o"});
  options.push_back({"json", "", "The same as --format json"});
  options.push_back(timeout_option());
  return {"table",
          "KIND",
          "Write a table",
          options,
          {("table ntt --base 17 --modulus 3329 --size 128 --bit-reversed --montgomery 16 --centred"
            " --format c"),
           "table log --base 3 --polynomial 0x11B --format rust --name LOG",
           "table formula --size 8 --let q=8380417 --entry 'centred(1753^bitrev(i, 8) * 2^32, q)'",
           "table constants --value 'QINV = inverse(mlkem, 2^16)' --hex --format c",
           "table field --modulus '2^255-19' --format json"},
          run_table,
          describe_kinds()};
}

}  // namespace zmod::tool
