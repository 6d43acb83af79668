# NAME_fuzzer.cpp becomes the test fuzz.NAME: a short seeded run from corpus/NAME. For a long one,
# run the program on a copy of that folder. Each fuzzer has its own instrumented copy of the code
# under test, which it names, by paths or patterns under tools/, in a line such as
#   // fuzz: 20000 runs of cli/number.cpp io/*.cpp
# Without that line it makes 1000 runs of NAME/*.cpp.
function(zmod_add_fuzzer source)
  string(REGEX REPLACE ".*/(.*)_fuzzer.cpp" "\\1" name "${source}")
  set(runs 1000)
  set(patterns ${name}/*.cpp)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
  file(STRINGS "${source}" line REGEX "^// fuzz:" LIMIT_COUNT 1)
  if(line MATCHES "^// fuzz: ([0-9]+) runs of (.+)$")
    set(runs ${CMAKE_MATCH_1})
    string(REPLACE " " ";" patterns "${CMAKE_MATCH_2}")
  elseif(line)
    message(FATAL_ERROR "${source}: expected `// fuzz: N runs of FILE...`")
  endif()

  add_executable(fuzz_${name} "${source}")
  foreach(pattern IN LISTS patterns)
    file(GLOB instrumented CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/tools/${pattern}")
    if(NOT instrumented)
      message(FATAL_ERROR "${source}: there is no tools/${pattern} to instrument")
    endif()
    target_sources(fuzz_${name} PRIVATE ${instrumented})
    # The tool has each of these folders as one object, so a fuzzer must replace all of it.
    if(pattern MATCHES "^(reader|audit)/")
      set_source_files_properties(${instrumented} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
      set_target_properties(fuzz_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
  endforeach()
  target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  # The copies need the same headers and definitions as the originals.
  target_link_libraries(fuzz_${name} PRIVATE zmod-tool $<TARGET_PROPERTY:zmod-tool,LINK_LIBRARIES>)
  file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  add_test(NAME fuzz.${name} COMMAND fuzz_${name} -seed=1 -runs=${runs} -max_len=400 -timeout=60
    ${name} "${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}")
endfunction()

file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(fuzzer IN LISTS fuzzers)
  zmod_add_fuzzer("${fuzzer}")
endforeach()
