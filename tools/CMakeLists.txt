# Everything but main() is a library, so that tests and fuzzers can link it.
file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(zmod-tool STATIC ${sources})
target_include_directories(zmod-tool PUBLIC .)
target_link_libraries(zmod-tool
  PUBLIC zmod::gmp fmt::fmt
  PRIVATE zmod::theorems ECM::ecm CLI11::CLI11 tomlplusplus::tomlplusplus
          nlohmann_json::nlohmann_json zmod-warnings)
zmod_precompile(zmod-tool <fmt/format.h>)

# The files of a folder are compiled as one, as they instantiate the same templates.
set_target_properties(zmod-tool PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  string(REGEX REPLACE ".*/([^/]+)/[^/]+$" "\\1" folder "${source}")
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder})
endforeach()
# So are all that factor, which share one copy of the library's algorithms.
set(factoring carmichael cycle factor log nth_root order phi plot powmod primitive_root
  root_of_unity sqrt is_prime ntt_prime inverse prove primes)
list(TRANSFORM factoring REPLACE .+ commands/\\0.cpp)
set_source_files_properties(${factoring} audit/arithmetic.cpp cli/supervisor.cpp
  formula/functions.cpp tables/field_table.cpp tables/kinds.cpp tables/proof_header.cpp
  PROPERTIES UNITY_GROUP factoring)
# These are run once and are slow to optimise. A file with options of its own is compiled alone.
if(NOT MSVC)
  set_source_files_properties(cli/parse.cpp tables/manifest.cpp cli/json.cpp
    PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
endif()

add_executable(zmod-cli main.cpp)
add_executable(zmod::cli ALIAS zmod-cli)
target_link_libraries(zmod-cli PRIVATE zmod-tool zmod-warnings)
set_target_properties(zmod-cli PROPERTIES
  OUTPUT_NAME zmod EXPORT_NAME cli RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(ZMOD_INSTALL AND NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET zmod-cli POST_BUILD VERBATIM
    COMMAND zmod-cli manual man --output "${PROJECT_BINARY_DIR}/share/zmod.1"
    COMMAND zmod-cli manual bash --output "${PROJECT_BINARY_DIR}/share/zmod")
  install(FILES "${PROJECT_BINARY_DIR}/share/zmod.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES "${PROJECT_BINARY_DIR}/share/zmod"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endif()
