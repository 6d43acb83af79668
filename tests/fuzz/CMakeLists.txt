# Each fuzzer has its own instrumented copy of the parser. The test is a short seeded run from the
# corpus; for a long one, run the program on a copy of its corpus folder.
set(tool "${PROJECT_SOURCE_DIR}/tools")
function(zmod_add_fuzzer name runs)
  list(TRANSFORM ARGN PREPEND "${tool}/")
  add_executable(fuzz_${name} ${name}_fuzzer.cpp ${ARGN})
  target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE zmod-tool zmod-warnings)
  file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  add_test(NAME fuzz.${name} COMMAND fuzz_${name} -seed=1 -runs=${runs} -max_len=400 -timeout=60
    ${name} "${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}")
endfunction()

zmod_add_fuzzer(number 20000 cli/number.cpp)
zmod_add_fuzzer(audit 1000 audit/arrays.cpp audit/tokens.cpp)
