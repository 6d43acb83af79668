# NAME_fuzzer.cpp becomes the test fuzz.NAME: a short seeded run from corpus/NAME, as long as its
# line `// fuzz: N runs` says. For a long one, run the program on a copy of that folder.
target_compile_options(zmod-tool PRIVATE -fsanitize=fuzzer-no-link
  "-fsanitize-coverage-allowlist=${CMAKE_CURRENT_SOURCE_DIR}/guided.txt")

file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS fuzzers)
  string(REGEX REPLACE ".*/(.*)_fuzzer.cpp" "\\1" name "${source}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
  file(STRINGS "${source}" line REGEX "^// fuzz:" LIMIT_COUNT 1)
  if(NOT line MATCHES "^// fuzz: ([0-9]+) runs$")
    message(FATAL_ERROR "${source}: expected a line `// fuzz: N runs`")
  endif()

  add_executable(fuzz_${name} "${source}")
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE zmod-tool zmod-warnings)
  file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  add_test(NAME fuzz.${name} COMMAND fuzz_${name} -seed=1 -runs=${CMAKE_MATCH_1} -max_len=400
    -timeout=60 ${name} "${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}")
endforeach()
